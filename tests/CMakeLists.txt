find_package(rapidcheck CONFIG REQUIRED)
set(CMAKE_UNITY_BUILD OFF)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(talea_test_support STATIC ${support})
target_link_libraries(talea_test_support PUBLIC talea_audio Qt6::Test rapidcheck PkgConfig::sndfile
    PkgConfig::kissfft-float)
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS
    "TALEA_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\"")

# One program for each layer, <layer>_tests. Every *_test.cpp in it is one CTest test.
function(talea_add_tests layer)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${layer}/*.cpp ${layer}/*.h)
    add_executable(${layer}_tests main.cpp ${sources})
    set_target_properties(${layer}_tests PROPERTIES AUTOMOC ON)
    talea_rescan_for_moc(${layer}_tests)
    target_link_libraries(${layer}_tests PRIVATE talea_test_support talea_${layer})
    target_compile_options(${layer}_tests PRIVATE -O0)
    target_precompile_headers(${layer}_tests PRIVATE <QTest> ${ARGN})

    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        get_filename_component(suite ${source} NAME_WE)
        string(REGEX REPLACE "_test\\.cpp$" "" name ${source})
        add_test(NAME ${name} COMMAND ${layer}_tests ${suite})
    endforeach()
endfunction()

talea_add_tests(core <QtCore>)
target_link_libraries(core_tests PRIVATE Qt6::Gui)
talea_add_tests(audio <QtCore>)
target_link_libraries(audio_tests PRIVATE PkgConfig::liblo PkgConfig::libebur128)
talea_add_tests(widgets <QtWidgets>)
talea_add_tests(app <QtWidgets>)
add_dependencies(app_tests talea)
target_link_libraries(app_tests PRIVATE PkgConfig::liblo)
add_subdirectory(threads)

# Other builds only compile the fuzz target, so that it is checked and linted with the rest.
if(TALEA_FUZZ)
    add_executable(fuzz_file fuzz/fuzz_file.cpp support/any_file.cpp)
    target_link_options(fuzz_file PRIVATE -fsanitize=fuzzer)
else()
    add_library(fuzz_file OBJECT fuzz/fuzz_file.cpp)
endif()
target_link_libraries(fuzz_file PRIVATE talea_core)

# A tree with one fault of each kind, and one include that is right.
set(tangle ${CMAKE_CURRENT_BINARY_DIR}/tangle)
file(WRITE ${tangle}/core/time/a.h "#include \"core/score/b.h\"\n#include \"audio/units/c.h\"\n")
file(WRITE ${tangle}/editors/warp/a.h "#include \"editors/common/b.h\"\n#include \"editors/shape/c.h\"\n")
file(WRITE ${tangle}/widgets/loose.h "")
add_test(NAME scripts/layers COMMAND ${PROJECT_SOURCE_DIR}/scripts/layers ${tangle})
set_tests_properties(scripts/layers PROPERTIES PASS_REGULAR_EXPRESSION "layers: 4 faults")
