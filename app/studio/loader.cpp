#include "app/studio/studio.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibrary>

namespace talea {

const Studio& studio() {
    static const Studio* const loaded = [] {
        QLibrary module(QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../lib/talea/studio"));
        // Else the first call of each library function, in the audio callback too, takes the loader's lock.
        module.setLoadHints(QLibrary::ResolveAllSymbolsHint | QLibrary::PreventUnloadHint);
        const auto entry = reinterpret_cast<const Studio* (*)()>(module.resolve("taleaStudio"));
        if (!entry)
            throw Fault(localize("A part of Talea is missing, so it needs to be installed again. %1",
                                 module.errorString().toStdString()));
        return entry();
    }();
    return *loaded;
}

// In the program, these two stand in for the definitions in audio/media.

std::shared_ptr<audio::SoundFont> audio::SoundFont::open(const std::string& path, double rate) {
    return studio().openSoundFont(path, rate);
}

bool audio::decodeMedia(const std::filesystem::path& path, const FrameTaker& take) {
    return studio().decodeMedia(path, take);
}

} // namespace talea
