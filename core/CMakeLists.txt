talea_add_layer(core)
set_target_properties(talea_core PROPERTIES AUTOMOC ON)
target_link_libraries(talea_core
    PRIVATE Qt6::Core Qt6::Gui PkgConfig::tomlplusplus PkgConfig::kissfft-float PkgConfig::libzip Threads::Threads
    INTERFACE $<TARGET_OBJECTS:talea_resources>)
add_dependencies(talea_core talea_resources)
target_precompile_headers(talea_core PRIVATE <algorithm> <cmath> <deque> <filesystem> <functional> <map> <memory>
    <optional> <span> <stop_token> <unordered_map> <variant>)
# This brings Qt's macros `forever` and `slots` to files that use those names.
set_source_files_properties(perform/library.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
