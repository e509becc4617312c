talea_add_layer(app)
talea_uses_widgets(talea_app)
target_link_libraries(talea_app PUBLIC talea_editors)
target_link_libraries(talea_app INTERFACE $<TARGET_OBJECTS:talea_translations>)
add_dependencies(talea_app talea_translations)
target_compile_definitions(talea_app PRIVATE TALEA_VERSION="${PROJECT_VERSION}")

# The tests link everything but main().
get_target_property(sources talea_app SOURCES)
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
set_target_properties(talea_app PROPERTIES SOURCES "${sources}")

add_executable(talea main.cpp)
target_compile_options(talea PRIVATE ${TALEA_WARNINGS})
target_compile_definitions(talea PRIVATE TALEA_VERSION="${PROJECT_VERSION}")
target_link_libraries(talea PRIVATE talea_app)
