cmake_minimum_required(VERSION 3.25)
project(Talea VERSION 0.1.0 LANGUAGES CXX)

include(cmake/Options.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Layer.cmake)

# Each layer links only the ones above it.
add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(core)
add_subdirectory(audio)
add_subdirectory(widgets)
add_subdirectory(editors)
add_subdirectory(app)
add_subdirectory(bench)

include(cmake/Install.cmake)

include(CTest)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
