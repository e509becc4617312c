#pragma once

#include "app/cli/commands.h"
#include "audio/files/media_decoder.h"
#include "audio/units/sound_font.h"

namespace talea {

/// The parts of Talea that stand on large libraries: the window, the devices, FluidSynth and Qt Multimedia.
/// Loading those takes longer than most commands do, so they are in a module that is loaded at its first use.
///
/// The module has its own copy of the core, so nothing that holds a Symbol may cross.
struct Studio {
    int (*runWindow)(int& argc, char** argv, const std::vector<std::filesystem::path>& files);
    cli::ExitStatus (*play)(const cli::Arguments& arguments);
    decltype(&audio::SoundFont::open) openSoundFont;
    decltype(&audio::decodeMedia) decodeMedia;
};

/// Needs an application object at the first call. Throws a Fault if the module cannot be loaded.
const Studio& studio();

} // namespace talea
