#include "core/source/files.h"

#include "core/source/problem.h"

#include <QFile>
#include <QRandomGenerator>

#include <fcntl.h>
#include <unistd.h>

namespace talea {
namespace fs = std::filesystem;
namespace {

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

} // namespace

std::string readFile(const fs::path& path) {
    constexpr qint64 largestFile = 512 << 20;
    QFile file(QString::fromStdString(path.string()));
    if (!file.open(QIODevice::ReadOnly))
        throw Fault(localize("Cannot read %1: %2.", path.string(), file.errorString().toStdString()));
    std::string bytes;
    for (QByteArray piece; !(piece = file.read(1 << 20)).isEmpty();) {
        bytes.append(piece.constData(), piece.size());
        if (file.size() > largestFile || std::ssize(bytes) > largestFile)
            throw Fault(localize("Cannot read %1: it is larger than the limit of %2 MB.", path.string(),
                                 largestFile >> 20));
    }
    return bytes;
}

std::string extensionOf(const fs::path& path) {
    return QString::fromStdString(path.extension().string()).toLower().toStdString();
}

// Not QSaveFile, which cannot lend a descriptor that libsndfile may seek in.
AtomicFile::AtomicFile(fs::path path) : shownPath_(std::move(path)) {
    std::error_code error;
    // Write through a symbolic link, rather than replace it.
    target_ = fs::weakly_canonical(shownPath_, error);
    if (error)
        fail(error.message());
    const fs::file_status older = fs::status(target_, error);
    if (fs::exists(older) && !fs::is_regular_file(older))
        fail(localize("it is not an ordinary file"));
    if (fs::exists(older) && ::access(target_.c_str(), W_OK) != 0)
        fail(lastSystemError());

    temporary_ =
        target_.parent_path() / (".talea-" + std::to_string(QRandomGenerator::system()->generate64()));
    descriptor_ = ::open(temporary_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor_ < 0)
        fail(lastSystemError());
    if (fs::exists(older))
        fs::permissions(temporary_, older.permissions(), error);
}

AtomicFile::~AtomicFile() {
    ::close(descriptor_);
    std::error_code ignored;
    fs::remove(temporary_, ignored);
}

void AtomicFile::write(std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
        if (written >= 0)
            bytes.remove_prefix(written);
        else if (errno != EINTR)
            fail(lastSystemError());
    }
}

void AtomicFile::commit() {
    if (::fsync(descriptor_) != 0)
        fail(lastSystemError());
    std::error_code error;
    fs::rename(temporary_, target_, error);
    if (error)
        fail(error.message());
}

void AtomicFile::fail(std::string_view cause) const {
    throw Fault(localize("Cannot write %1: %2.", shownPath_.string(), cause));
}

void writeFile(const fs::path& path, std::string_view bytes) {
    AtomicFile file(path);
    file.write(bytes);
    file.commit();
}

} // namespace talea
