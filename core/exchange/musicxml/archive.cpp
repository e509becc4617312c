#include "core/exchange/musicxml/archive.h"

#include "core/exchange/musicxml/xml_tree.h"
#include "core/source/localize.h"
#include "core/source/source.h"

#include <array>
#include <memory>
#include <zip.h>

namespace talea::musicxml {
namespace {

constexpr std::size_t mostUnpackedMegabytes = 128;
constexpr const char* containerName = "META-INF/container.xml";

using Zip = std::unique_ptr<zip_t, decltype(&zip_discard)>;
using ZipSource = std::unique_ptr<zip_source_t, decltype(&zip_source_free)>;

[[noreturn]] void refuseArchive(zip_error_t* error) {
    throw Fault(localize("Its archive is damaged: %1.", zip_error_strerror(error)));
}

Zip openZip(const ZipSource& source, int flags) {
    zip_error_t error;
    zip_error_init(&error);
    const std::unique_ptr<zip_error_t, decltype(&zip_error_fini)> owner(&error, zip_error_fini);
    Zip zip(zip_open_from_source(source.get(), flags, &error), zip_discard);
    if (!zip)
        refuseArchive(&error);
    // The archive has taken over one reference.
    zip_source_keep(source.get());
    return zip;
}

/// The size that an archive states is not trusted.
std::string readEntry(const Zip& zip, const std::string& name) {
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen(zip.get(), name.c_str(), 0),
                                                                  zip_fclose);
    if (!file)
        refuseArchive(zip_get_error(zip.get()));
    std::string bytes;
    std::array<char, 16384> block{};
    while (const zip_int64_t size = zip_fread(file.get(), block.data(), block.size())) {
        if (size < 0)
            refuseArchive(zip_file_get_error(file.get()));
        if (bytes.append(block.data(), size).size() > mostUnpackedMegabytes << 20U)
            throw Fault(localize("It unpacks to more than %1 MB.", mostUnpackedMegabytes));
    }
    return bytes;
}

} // namespace

bool isArchive(std::string_view bytes) {
    return bytes.starts_with("PK");
}

std::string unpack(std::string_view archive) {
    const ZipSource source(zip_source_buffer_create(archive.data(), archive.size(), 0, nullptr),
                           zip_source_free);
    const Zip zip = openZip(source, ZIP_RDONLY);
    if (zip_name_locate(zip.get(), containerName, 0) >= 0) {
        const Node container = parseXml(decodeText(readEntry(zip, containerName)));
        return readEntry(zip, std::string(container["rootfiles"]["rootfile"].attribute("full-path")));
    }
    for (zip_int64_t index = 0; index < zip_get_num_entries(zip.get(), 0); ++index)
        if (const char* name = zip_get_name(zip.get(), index, 0);
            name && std::string_view(name).ends_with("xml"))
            return readEntry(zip, name);
    throw Fault(localize("Its archive holds no score."));
}

std::string pack(std::string_view score) {
    const std::array<std::pair<const char*, std::string_view>, 3> entries{
        {{"mimetype", "application/vnd.recordare.musicxml"},
         {containerName,
          R"(<?xml version="1.0" encoding="UTF-8"?><container><rootfiles><rootfile full-path="score.musicxml"/></rootfiles></container>)"},
         {"score.musicxml", score}}};
    const ZipSource source(zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    Zip zip = openZip(source, ZIP_TRUNCATE);
    for (const auto& [name, bytes] : entries) {
        const zip_int64_t index =
            zip_file_add(zip.get(), name, zip_source_buffer(zip.get(), bytes.data(), bytes.size(), 0), 0);
        if (index < 0)
            refuseArchive(zip_get_error(zip.get()));
        // The format wants its type readable at the start. A fixed date makes equal scores equal files.
        constexpr zip_uint16_t firstOfJanuary1980 = 0x21;
        zip_set_file_compression(zip.get(), index, index == 0 ? ZIP_CM_STORE : ZIP_CM_DEFLATE, 0);
        zip_file_set_dostime(zip.get(), index, 0, firstOfJanuary1980, 0);
    }
    zip_t* const closing = zip.release();
    if (zip_close(closing) != 0) {
        zip.reset(closing);
        refuseArchive(zip_get_error(closing));
    }
    zip_stat_t stat;
    zip_source_stat(source.get(), &stat);
    std::string bytes(stat.size, '\0');
    zip_source_open(source.get());
    zip_source_read(source.get(), bytes.data(), bytes.size());
    zip_source_close(source.get());
    return bytes;
}

} // namespace talea::musicxml
