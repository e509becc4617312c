talea_add_layer(core)
target_link_libraries(talea_core
    PRIVATE Qt6::Core PkgConfig::tomlplusplus PkgConfig::kissfft-float Threads::Threads
    INTERFACE $<TARGET_OBJECTS:talea_resources>)
add_dependencies(talea_core talea_resources)
