#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

namespace talea {

/// Reads a file a piece at a time. Both methods throw a Fault that names the file and the cause.
class FileReader {
public:
    explicit FileReader(std::filesystem::path path);
    ~FileReader();
    FileReader(const FileReader&) = delete;
    FileReader& operator=(const FileReader&) = delete;

    /// Every piece but the last has the same size, and lasts until the next call. Empty at the end.
    std::string_view next();

private:
    [[noreturn]] void fail() const;

    std::filesystem::path path_;
    std::string buffer_;
    int descriptor_;
};

/// Throws a Fault that names the file and the cause.
std::string readFile(const std::filesystem::path& path);

/// In lower case, with its point: ".ggdl".
std::string extensionOf(const std::filesystem::path& path);

/// A file that appears whole or not at all. Until `commit`, an older file at the path is untouched; with no
/// commit, nothing is left behind. Every method throws a Fault that names the file and the cause.
class AtomicFile {
public:
    explicit AtomicFile(std::filesystem::path path);
    ~AtomicFile();
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;

    void write(std::string_view bytes);
    /// For a library that writes and seeks by itself. It stays open, and owned by this object.
    int descriptor() const { return descriptor_; }
    /// Flushes to the disk, and puts the file in its place.
    void commit();
    /// The same for all of them. If one fails, the older files are put back.
    static void commitTogether(std::span<AtomicFile* const> files);

    [[noreturn]] void fail(std::string_view cause) const;

private:
    std::filesystem::path shownPath_;
    std::filesystem::path target_;
    std::filesystem::path temporary_;
    int descriptor_ = -1;
};

void writeFile(const std::filesystem::path& path, std::string_view bytes);

} // namespace talea
