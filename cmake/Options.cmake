option(TALEA_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
option(TALEA_FUZZ "Link the fuzz target with libFuzzer" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_VISIBILITY_PRESET hidden)

set(TALEA_WARNINGS -Wall -Wextra -Wpedantic -Wconversion -Wno-sign-conversion -Wshadow=local
    -Wnon-virtual-dtor -Woverloaded-virtual -Wold-style-cast -Wimplicit-fallthrough
    -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 reports these inside the standard library's own string and variant code.
    list(APPEND TALEA_WARNINGS -Wno-restrict -Wno-maybe-uninitialized)
else()
    list(TRANSFORM TALEA_WARNINGS REPLACE "-Wshadow=local" "-Wshadow")
endif()
if(TALEA_WARNINGS_AS_ERRORS)
    list(APPEND TALEA_WARNINGS -Werror)
endif()

find_program(CCACHE ccache NO_CACHE)
if(CCACHE)
    # Relative paths let checkouts share one cache; the sloppiness lets it hold precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1
        CCACHE_INODECACHE=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

find_program(MOLD mold NO_CACHE)
if(MOLD)
    add_link_options(-fuse-ld=mold -Wl,--as-needed)
endif()

# Qt 6.4's moc cannot parse the standard library's C++20 headers, and has no need of them.
list(FILTER CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES EXCLUDE REGEX "/c\\+\\+/")
