talea_add_layer(audio)
target_link_libraries(talea_audio
    PUBLIC talea_core Threads::Threads
    PRIVATE PkgConfig::libhwy PkgConfig::kissfft-float PkgConfig::fluidsynth PkgConfig::jack PkgConfig::liblo
            PkgConfig::rtaudio PkgConfig::rtmidi PkgConfig::sndfile PkgConfig::soxr Qt6::Multimedia)
