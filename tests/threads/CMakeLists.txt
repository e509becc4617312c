# Never built: it only gives scripts/lint a command for the file.
add_library(engine_stress_flags OBJECT EXCLUDE_FROM_ALL engine_stress.cpp)
target_link_libraries(engine_stress_flags PRIVATE talea_audio)

# The engine's hand-overs, under ThreadSanitizer. The engine is compiled again for it, and by Clang, since
# GCC's sanitizer does not follow the fences in the lock-free queue.
# Before version 16, Clang cannot compile the standard library's ranges.
function(talea_is_recent_clang verdict candidate)
    execute_process(COMMAND ${candidate} -dumpversion OUTPUT_VARIABLE version ERROR_QUIET)
    if(NOT version VERSION_GREATER_EQUAL 16)
        set(${verdict} FALSE PARENT_SCOPE)
    endif()
endfunction()
find_program(RECENT_CLANG NAMES clang++-16 clang++ VALIDATOR talea_is_recent_clang NO_CACHE)
if(NOT RECENT_CLANG OR CMAKE_CXX_FLAGS MATCHES "sanitize")
    message(STATUS "The tests under ThreadSanitizer are left out: they need Clang 16 or later, and no other sanitizer")
    return()
endif()

file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/audio/engine/*.cpp ${PROJECT_SOURCE_DIR}/audio/units/*.cpp
    ${PROJECT_SOURCE_DIR}/audio/media/fluid_font.cpp)
list(FILTER sources EXCLUDE REGEX "tone_problem")
list(TRANSFORM kissfft-float_INCLUDE_DIRS PREPEND -I OUTPUT_VARIABLE includes)
set(flags -std=c++20 -O1 -gline-tables-only -fsanitize=thread)

# As one translation unit, which takes a quarter of the time.
list(TRANSFORM sources REPLACE "(.+)" "#include \"\\1\"\n")
string(JOIN "" whole ${sources})
file(CONFIGURE OUTPUT engine.cpp CONTENT "${whole}#include \"${CMAKE_CURRENT_SOURCE_DIR}/engine_stress.cpp\"\n")

add_custom_command(OUTPUT engine.o DEPFILE engine.d
    COMMAND ${RECENT_CLANG} ${flags} -DHWY_COMPILE_ONLY_STATIC -I${PROJECT_SOURCE_DIR} ${includes} -MD -MF engine.d
            -c engine.cpp -o engine.o)
add_custom_command(OUTPUT engine_stress DEPENDS engine.o talea_core
    COMMAND ${RECENT_CLANG} ${flags} engine.o $<TARGET_FILE:talea_core> ${libhwy_LINK_LIBRARIES}
            ${fluidsynth_LINK_LIBRARIES} ${soxr_LINK_LIBRARIES} -o engine_stress)
add_custom_target(thread_tests ALL DEPENDS engine_stress)
add_test(NAME threads/engine COMMAND ${CMAKE_CURRENT_BINARY_DIR}/engine_stress)
