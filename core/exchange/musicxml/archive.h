#pragma once

#include <string>
#include <string_view>

namespace talea::musicxml {

bool isArchive(std::string_view bytes);

/// The score in a compressed MusicXML file. Throws a Fault that names the cause.
std::string unpack(std::string_view archive);
std::string pack(std::string_view score);

} // namespace talea::musicxml
