#include "app/window/files/sound_files.h"

#include "core/project/project_file.h"
#include "core/source/files.h"
#include "core/source/problem.h"

#include <QString>

namespace talea::ui {
namespace {

namespace fs = std::filesystem;

bool isPresent(const fs::path& path) {
    std::error_code unreadable;
    return fs::is_regular_file(path, unreadable);
}

/// How many of their last parts two paths share, whatever the case.
int sharedEnding(fs::path a, fs::path b) {
    int count = 0;
    const auto folded = [](const fs::path& path) {
        return QString::fromStdString(path.filename().string()).toCaseFolded();
    };
    for (; a.has_filename() && folded(a) == folded(b); a = a.parent_path(), b = b.parent_path())
        ++count;
    return count;
}

bool haveSameBytes(const fs::path& a, const fs::path& b, const CancelToken& cancel) {
    FileReader first(a);
    FileReader second(b);
    for (;;) {
        throwIfCancelled(cancel);
        const std::string_view piece = first.next();
        if (piece != second.next())
            return false;
        if (piece.empty())
            return true;
    }
}

/// A piece at a time, since a recording may be larger than what is ever read whole.
void copyFile(const fs::path& from, const fs::path& to, const CancelToken& cancel) {
    FileReader reader(from);
    AtomicFile copy(to);
    for (std::string_view piece; !(piece = reader.next()).empty(); throwIfCancelled(cancel))
        copy.write(piece);
    copy.commit();
}

} // namespace

std::vector<AssetId> missingSounds(const Project& project) {
    std::vector<AssetId> missing;
    for (const AssetPtr& asset : project.assets)
        if (const auto* sound = asset->as<SoundFileAsset>(); sound && !isPresent(sound->path))
            missing.push_back(asset->id);
    return missing;
}

std::vector<AssetId> soundsOutside(const Project& project, const fs::path& folder) {
    std::vector<AssetId> outside;
    for (const AssetPtr& asset : project.assets) {
        const auto* sound = asset->as<SoundFileAsset>();
        if (!sound || !isPresent(sound->path))
            continue;
        const fs::path relative = folderOf(sound->path).lexically_relative(folder);
        if (relative.empty() || *relative.begin() == "..")
            outside.push_back(asset->id);
    }
    return outside;
}

SoundPaths findSounds(const Project& project, const fs::path& folder, const CancelToken& cancel) {
    const std::vector<AssetId> missing = missingSounds(project);
    SoundPaths found;
    std::map<AssetId, int> likeness;
    std::error_code error;
    for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error),
         end;
         !error && entry != end; entry.increment(error)) {
        throwIfCancelled(cancel);
        for (const AssetId id : missing) {
            const int shared = sharedEnding(entry->path(), project.content<SoundFileAsset>(id)->path);
            if (shared > likeness[id] && isPresent(entry->path())) {
                likeness[id] = shared;
                found[id] = entry->path();
            }
        }
    }
    return found;
}

SoundPaths collectSounds(const Project& project, const fs::path& folder, const CancelToken& cancel) {
    const fs::path home = folder / "sounds";
    SoundPaths copied;
    for (const AssetId id : soundsOutside(project, folder)) {
        throwIfCancelled(cancel);
        std::error_code error;
        fs::create_directories(home, error);
        if (error)
            throw Fault(localize("Cannot make the folder %1: %2", home.string(), error.message()));
        const fs::path& original = project.content<SoundFileAsset>(id)->path;
        fs::path target = home / original.filename();
        for (int number = 2; isPresent(target) && !haveSameBytes(original, target, cancel); ++number)
            target = home / (original.stem().string() + "-" + std::to_string(number) +
                             original.extension().string());
        if (!isPresent(target))
            copyFile(original, target, cancel);
        copied[id] = target;
    }
    return copied;
}

} // namespace talea::ui
