#pragma once

#include "audio/engine/crew.h"
#include "audio/engine/group.h"

namespace talea::audio {

/// What stands between the banks and the output. It reads buses that tones play into and no tone reads.
class Mixdown {
public:
    virtual ~Mixdown() = default;

    /// On the audio thread, once the slice's tones are rendered. It adds to `output`. There is a scratch for
    /// each thread of the crew.
    virtual void mix(const Slice& slice, Crew& crew, std::span<Scratch> scratches,
                     StereoSamples& output) noexcept = 0;
};

} // namespace talea::audio
