#pragma once

#include "core/source/cancel.h"
#include "core/source/problem.h"

#include <filesystem>
#include <optional>

namespace talea {

namespace notation {
struct Sheet;
}

struct ExportJob;
struct LooseFile;

/// A kind of file, for dialogs and help.
struct FileFormat {
    /// Translated: "MIDI files".
    std::string name;
    /// In lower case, with their points. The first is the usual one.
    std::vector<std::string> extensions;
};

struct Importer {
    FileFormat format;
    /// Adds the file to its project, and returns the asset that stands for it.
    AssetId (*read)(const LooseFile&);
    /// Whether it draws on other files, and so is read after them.
    bool comesLast = false;
};

enum class ExportKind : std::uint8_t { Sound, Notation, Other };

struct Exporter {
    FileFormat format;
    /// Returns the warnings. The file appears whole or not at all.
    Problems (*write)(const ExportJob&);
    ExportKind kind = ExportKind::Other;
    /// For notation: the bytes of a file that holds one sheet.
    std::string (*print)(const notation::Sheet&, Problems& warnings, const CancelToken&) = nullptr;
};

/// What Talea can do with one format, or with a family of them.
struct Abilities {
    std::vector<Importer> importers;
    std::vector<Exporter> exporters;
};

/// Each format's own file defines its function.
namespace formats {
#define TALEA_FORMAT(name) Abilities name();
#include "core/exchange/format_rows.h"
#undef TALEA_FORMAT
} // namespace formats

std::vector<FileFormat> importFormats();
/// Those of sound first.
std::vector<FileFormat> exportFormats();

/// By the extension.
std::optional<Importer> importerFor(const std::filesystem::path& path);
std::optional<Exporter> exporterFor(const std::filesystem::path& path);
ExportKind exportKindOf(const std::filesystem::path& path);
bool isSoundFile(const std::filesystem::path& path);

/// ".wav .flac .mid", for messages.
std::string usualExtensions(const std::vector<FileFormat>& formats);

} // namespace talea
