#include "core/exchange/export_job.h"
#include "core/exchange/loose_file.h"
#include "core/project/project_file.h"
#include "core/shape/shape_text.h"

#include <fstream>

namespace talea {
namespace {

AssetId importSound(const LooseFile& file) {
    std::ifstream stream(file.path, std::ios::binary);
    std::string head(256, '\0');
    head.resize(stream.read(head.data(), std::ssize(head)).gcount());
    if (head.empty())
        readFile(file.path); // for its account of what is wrong

    // The thesis's text files of 4,096 heights were called .WAV too.
    const std::string text = decodeText(head);
    const std::size_t first = text.find_first_not_of(" \t\n");
    if (extensionOf(file.path) == ".wav" && first != std::string::npos &&
        (text[first] == '!' || (text[first] >= '0' && text[first] <= '9')))
        return file.add(file.parsed(readWave));
    return file.add(SoundFileAsset{folderOf(file.path) / file.path.filename()});
}

Problems writeSound(const ExportJob& job) {
    return job.writeSound();
}

} // namespace

Abilities formats::sound() {
    return {.importers =
                {
                    {{localize("Sound files"),
                      {".wav", ".flac", ".aiff", ".aif", ".aifc", ".ogg", ".oga", ".opus", ".mp3", ".m4a",
                       ".aac", ".caf", ".w64", ".au"}},
                     importSound},
                    {{localize("Sound fonts"), {".sf2", ".sf3"}}, importSound},
                },
            .exporters = {
                {{localize("WAV sound"), {".wav"}}, writeSound, ExportKind::Sound},
                {{localize("FLAC sound"), {".flac"}}, writeSound, ExportKind::Sound},
                {{localize("AIFF sound"), {".aiff", ".aif"}}, writeSound, ExportKind::Sound},
                {{localize("Ogg Vorbis sound"), {".ogg"}}, writeSound, ExportKind::Sound},
                {{localize("MP3 sound"), {".mp3"}}, writeSound, ExportKind::Sound},
            }};
}

} // namespace talea
