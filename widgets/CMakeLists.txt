talea_add_layer(widgets)
talea_uses_widgets(talea_widgets)
target_compile_definitions(talea_widgets PUBLIC QCUSTOMPLOT_USE_LIBRARY)
target_link_libraries(talea_widgets
    PUBLIC talea_core Qt6::Widgets Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6
    PRIVATE PkgConfig::kissfft-float)
