#include "audio/files/spool.h"

#include "core/source/localize.h"

#include <unistd.h>

namespace talea::audio {

Spool::Spool(const std::filesystem::path& path, std::size_t loopSamples)
    : file_(path), loopSamples_(loopSamples) {}

void Spool::add(std::span<const float> samples) {
    while (!samples.empty() && loopSamples_ > 0) {
        const std::size_t at = added_ % loopSamples_;
        const std::size_t count = std::min(samples.size(), loopSamples_ - at);
        if (added_ < loopSamples_)
            part_.assign(count, 0);
        else
            read(at, count);
        for (std::size_t i = 0; i < count; ++i)
            part_[i] += samples[i];
        ::lseek(file_.descriptor(), static_cast<off_t>(at * sizeof(float)), SEEK_SET);
        file_.write({reinterpret_cast<const char*>(part_.data()), count * sizeof(float)});
        added_ += count;
        samples = samples.subspan(count);
    }
}

std::span<float> Spool::read(std::size_t from, std::size_t count) {
    part_.resize(count);
    const auto bytes = static_cast<ssize_t>(count * sizeof(float));
    if (::pread(file_.descriptor(), part_.data(), bytes, static_cast<off_t>(from * sizeof(float))) != bytes)
        file_.fail(localize("what was written could not be read back"));
    return part_;
}

} // namespace talea::audio
