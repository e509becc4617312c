#include "core/source/files.h"

#include "core/source/problem.h"

#include <QRandomGenerator>
#include <QString>

#include <fcntl.h>
#include <unistd.h>

namespace talea {
namespace fs = std::filesystem;
namespace {

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

} // namespace

FileReader::FileReader(fs::path path)
    : path_(std::move(path)),
      buffer_(std::size_t{64} << 10, '\0'),
      descriptor_(::open(path_.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0)
        fail();
}

FileReader::~FileReader() {
    ::close(descriptor_);
}

std::string_view FileReader::next() {
    std::size_t filled = 0;
    while (filled < buffer_.size()) {
        const ssize_t got = ::read(descriptor_, &buffer_[filled], buffer_.size() - filled);
        if (got == 0)
            break;
        if (got > 0)
            filled += got;
        else if (errno != EINTR)
            fail();
    }
    return {buffer_.data(), filled};
}

void FileReader::fail() const {
    const std::string cause = lastSystemError();
    throw Fault(localize("Cannot read %1: %2.", path_.string(), cause));
}

std::string readFile(const fs::path& path) {
    constexpr std::size_t largestFile = 512 << 20;
    FileReader reader(path);
    std::error_code unknown;
    const std::size_t size = fs::file_size(path, unknown);
    std::string bytes;
    for (std::string_view piece; !(piece = reader.next()).empty();) {
        if (std::max(unknown ? 0 : size, bytes.size() + piece.size()) > largestFile)
            throw Fault(localize("Cannot read %1: it is larger than the limit of %2 MB.", path.string(),
                                 largestFile >> 20));
        bytes += piece;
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
    // The new name must outlast a power cut too, since the autosaved copy is removed next. Not every file
    // system can promise that, and the file is whole either way.
    if (const int folder = ::open(target_.parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
        folder >= 0) {
        ::fsync(folder);
        ::close(folder);
    }
}

void AtomicFile::commitTogether(std::span<AtomicFile* const> files) {
    const auto spareOf = [](const AtomicFile* file) { return fs::path(file->temporary_) += "-older"; };
    std::error_code error;
    std::size_t begun = 0;
    try {
        // The last needs no spare, since nothing can fail after it.
        for (; begun + 1 < files.size(); ++begun) {
            const fs::path& target = files[begun]->target_;
            // A link leaves the older file in its place meanwhile, but not every file system has links.
            if (fs::is_regular_file(target, error) &&
                ::link(target.c_str(), spareOf(files[begun]).c_str()) != 0 &&
                ::rename(target.c_str(), spareOf(files[begun]).c_str()) != 0)
                files[begun]->fail(lastSystemError());
            files[begun]->commit();
        }
        files.back()->commit();
    } catch (const Fault&) {
        for (std::size_t index = 0; index <= begun; ++index) {
            if (fs::exists(spareOf(files[index]), error))
                fs::rename(spareOf(files[index]), files[index]->target_, error);
            else if (index < begun)
                fs::remove(files[index]->target_, error);
            if (!error)
                fs::remove(spareOf(files[index]), error);
        }
        throw;
    }
    for (const AtomicFile* file : files)
        fs::remove(spareOf(file), error);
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
