#pragma once

#include "audio/engine/group.h"
#include "audio/units/sound_font.h"

#include <bitset>

namespace talea::audio {

/// The notes of one part of a sound font, on one synthesiser. Those that move alike share a channel, so that
/// a closed hat chokes an open one; any other gets its own. Notes start and end on the nearest block.
class FontGroup final : public ToneGroup {
public:
    static constexpr int capacity = SoundFont::partChannels;

    /// The plan is a bare font.
    FontGroup(const Schedule& schedule, SoundFont& font, double rate);

    bool isIdle() const override { return notes_.empty(); }
    bool isFull() const override { return notes_.size() == capacity; }
    bool isStereo() const override { return true; }
    void add(LiveTone& tone) noexcept override;
    void render(const Slice& slice, Scratch& scratch) noexcept override;

private:
    struct Played {
        LiveTone* tone = nullptr;
        /// None until it starts.
        std::optional<int> channel;
        int key = 0;
        /// None if it makes no sound.
        std::optional<unsigned> id;
        bool isReleased = false;
    };

    struct Channel {
        int notes = 0;
        /// From the keys of its notes, in semitones.
        double detuning = 0;
        double swell = 1;
        /// When its expression next changes.
        Frame nextLook = 0;
    };

    void start(Played& note, Frame frame);
    /// With a key, one on which that is not down.
    int channelFor(const LiveTone& tone, double detuning, std::optional<int> key);
    void follow(const Played& note, Frame frame);
    void steer(Frame frame);
    void dismiss(Frame frame);

    const Schedule& schedule_;
    double rate_;
    std::shared_ptr<FontSynth> synth_;
    /// In the order of their coming. It has room for all, so it never allocates.
    std::vector<Played> notes_;
    std::array<Channel, capacity> midiChannels_{};
};

} // namespace talea::audio
