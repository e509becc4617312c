# Under Ninja, a file that is new in a glob is not shown to moc until an older one changes.
function(talea_rescan_for_moc target)
    file(REMOVE ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp)
endfunction()

# Makes a static library, talea_<name>, of every source file under the current folder.
function(talea_add_layer name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(talea_${name} STATIC ${sources})
    set_target_properties(talea_${name} PROPERTIES LINKER_LANGUAGE CXX)
    talea_rescan_for_moc(talea_${name})
    target_include_directories(talea_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_compile_options(talea_${name} PRIVATE ${TALEA_WARNINGS})

    # With CMAKE_UNITY_BUILD, each folder is compiled as one file.
    set_target_properties(talea_${name} PROPERTIES UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS sources)
        file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${source})
        cmake_path(GET path PARENT_PATH folder)
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# For targets made of widgets. Their time goes into Qt's own code, so -O1 costs nothing that shows and
# builds a third faster.
function(talea_uses_widgets target)
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    target_compile_options(${target} PRIVATE $<IF:$<CONFIG:Release>,-O1,-O0>)
    target_precompile_headers(${target} PRIVATE <QtWidgets> <functional> <memory> <optional> <variant>)
endfunction()
