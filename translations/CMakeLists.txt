# Each talea_<language>.ts is compiled in, and found at ":/translations/talea_<language>.qm".
find_program(LRELEASE lrelease HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} NO_DEFAULT_PATH REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.ts)
foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${source} COMMAND ${LRELEASE} -silent ${source} -qm ${compiled})
    list(APPEND catalogues ${compiled})
    string(APPEND entries "<file alias=\"translations/${name}.qm\">${compiled}</file>\n")
endforeach()
file(CONFIGURE OUTPUT translations.qrc CONTENT "<RCC><qresource>\n@entries@</qresource></RCC>\n" @ONLY)

add_custom_command(OUTPUT translations.cpp DEPENDS ${catalogues} ${CMAKE_CURRENT_BINARY_DIR}/translations.qrc
    COMMAND Qt6::rcc --name translations translations.qrc --output translations.cpp)
add_library(talea_translations OBJECT translations.cpp)
