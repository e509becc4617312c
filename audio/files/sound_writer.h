#pragma once

#include "audio/files/export_sound.h"
#include "core/source/files.h"

#include <span>

namespace talea::audio {

/// Writes a file of the format that its extension names, whole or not at all. Every method throws a
/// Fault that names the file and the cause.
class SoundWriter {
public:
    /// `expected` need only be rough: it tells whether a WAV file needs the header for more than 4 GB.
    SoundWriter(const std::filesystem::path& path, SampleRate rate, BitDepth depth, Frames expected,
                int channels = 2);
    ~SoundWriter();

    /// Whether the header that was chosen will do for so many frames.
    bool hasRoomFor(Frames length) const { return length <= room_; }

    /// Interleaved frames. At 16 bits they are dithered, except where they are exactly silent.
    void write(std::span<const float> samples);
    /// Ends the writing, and returns the warnings. The file then waits to be committed.
    Problems finish();
    AtomicFile& file() { return file_; }

private:
    class Encoder;

    void writeIntegers(std::span<const float> samples);

    AtomicFile file_;
    std::unique_ptr<Encoder> encoder_;
    Frames room_{INT64_MAX};
    /// 0 where the encoder takes floats.
    int bits_ = 0;
    bool clips_ = true;
    float peak_ = 0;
    std::uint64_t ditherState_ = 1;
    std::vector<int> integers_;
    Problems warnings_;
};

} // namespace talea::audio
