#include "app/cli/play.h"
#include "app/studio/studio.h"
#include "app/window/run_window.h"

#include <QtGlobal>

extern "C" Q_DECL_EXPORT const talea::Studio* taleaStudio() {
    using namespace talea;
    static constexpr Studio parts{
        ui::runWindow, [](const cli::Arguments& arguments) { return cli::runCommand(arguments, cli::play); },
        audio::SoundFont::open, audio::decodeMedia};
    return &parts;
}
