// A libFuzzer target for every reader. TALEA_FUZZ_FILE is where each input is put, and its extension picks
// the reader.

#include "tests/support/any_file.h"

#include <cstdlib>
#include <fstream>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's own name.
extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    static const char* const path = std::getenv("TALEA_FUZZ_FILE");
    if (!path)
        throw std::logic_error("Set TALEA_FUZZ_FILE, or run scripts/fuzz.");
    std::ofstream(path, std::ios::binary).write(bytes, static_cast<std::streamsize>(size));
    // By content, so that a finding can be replayed.
    const bool performs = std::hash<std::string_view>()({bytes, size}) % 128 == 0;
    talea::test::exerciseFile(path, talea::test::Exercise(performs));
    return 0;
}
