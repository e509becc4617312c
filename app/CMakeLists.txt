talea_add_layer(app)
talea_uses_widgets(talea_app)
target_link_libraries(talea_app PUBLIC talea_editors PRIVATE PkgConfig::poppler-qt6)
target_link_libraries(talea_app INTERFACE $<TARGET_OBJECTS:talea_translations>)
add_dependencies(talea_app talea_translations)
target_compile_definitions(talea_app PRIVATE TALEA_VERSION="${PROJECT_VERSION}")

# The tests link everything but main() and the two ends of the studio.
get_target_property(sources talea_app SOURCES)
list(FILTER sources EXCLUDE REGEX "/app/(main|studio/[a-z_]+)\\.cpp$")
set_target_properties(talea_app PROPERTIES SOURCES "${sources}")

# Both link the same archives. Each takes only the objects, and so the shared libraries, that it reaches.
add_executable(talea main.cpp studio/loader.cpp)
add_library(talea_studio MODULE studio/module.cpp)
set_target_properties(talea_studio PROPERTIES
    PREFIX "" OUTPUT_NAME studio LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/talea)
add_dependencies(talea talea_studio)
# First, or a shared library's use of std::string takes whichever object has a copy, and all that it reaches.
target_link_options(talea PRIVATE $<$<PLATFORM_ID:Linux>:-lstdc++>)
foreach(target IN ITEMS talea talea_studio)
    target_compile_options(${target} PRIVATE ${TALEA_WARNINGS})
    target_compile_definitions(${target} PRIVATE TALEA_VERSION="${PROJECT_VERSION}")
    target_link_libraries(${target} PRIVATE talea_app)
endforeach()
