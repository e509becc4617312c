# The hand-overs between threads, under ThreadSanitizer. It must see all the code that they run, so the core and
# the audio layer are built again, in a folder of their own, by the preset "threads".
foreach(program IN ITEMS engine transport)
    add_executable(${program}_stress EXCLUDE_FROM_ALL ${program}_stress.cpp)
    target_link_libraries(${program}_stress PRIVATE talea_audio)
endforeach()
if(CMAKE_CXX_FLAGS MATCHES "sanitize")
    return()
endif()

# GCC's sanitizer does not follow the fences in the lock-free queue, and before version 16, Clang cannot compile
# the standard library's ranges.
function(talea_is_recent_clang verdict candidate)
    execute_process(COMMAND ${candidate} -dumpversion OUTPUT_VARIABLE version ERROR_QUIET)
    if(NOT version VERSION_GREATER_EQUAL 16)
        set(${verdict} FALSE PARENT_SCOPE)
    endif()
endfunction()
find_program(RECENT_CLANG NAMES clang++-16 clang++ VALIDATOR talea_is_recent_clang NO_CACHE)
if(NOT RECENT_CLANG)
    message(STATUS "The tests under ThreadSanitizer are left out: they need Clang 16 or later")
    return()
endif()

set(folder ${PROJECT_SOURCE_DIR}/build-threads)
add_test(NAME threads/configure
    COMMAND ${CMAKE_COMMAND} -E env CXX=${RECENT_CLANG} ${PROJECT_SOURCE_DIR}/scripts/configure threads ${folder})
add_test(NAME threads/build COMMAND ${CMAKE_COMMAND} --build ${folder} --target engine_stress transport_stress)
set_tests_properties(threads/configure PROPERTIES FIXTURES_SETUP threads_configured)
set_tests_properties(threads/build PROPERTIES FIXTURES_REQUIRED threads_configured FIXTURES_SETUP threads_built
    RUN_SERIAL ON)
foreach(program IN ITEMS engine transport)
    add_test(NAME threads/${program} COMMAND ${folder}/bin/${program}_stress)
    # FluidSynth would load a font on OpenMP's threads, whose waits the sanitizer cannot see.
    set_tests_properties(threads/${program} PROPERTIES FIXTURES_REQUIRED threads_built
        ENVIRONMENT "OMP_NUM_THREADS=1;TSAN_OPTIONS=allow_addr2line=1")
endforeach()
