talea_add_layer(audio)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC's -O2 leaves most loops over a block scalar, and on x86 it clears one with a slow string instruction.
    target_compile_options(talea_audio PRIVATE -fvect-cost-model=dynamic
        $<$<STREQUAL:${CMAKE_SYSTEM_PROCESSOR},x86_64>:-mstringop-strategy=libcall>)
endif()
target_link_libraries(talea_audio
    PUBLIC talea_core Threads::Threads
    PRIVATE PkgConfig::libebur128 PkgConfig::libhwy PkgConfig::kissfft-float PkgConfig::fluidsynth PkgConfig::jack PkgConfig::liblo
            PkgConfig::rtaudio PkgConfig::rtmidi PkgConfig::sndfile PkgConfig::soxr Qt6::Multimedia)
# Highway includes this file again for each instruction set.
set_source_files_properties(units/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# The thread tests put a device of their own in the place of this file's.
set_source_files_properties(devices/audio_output.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
