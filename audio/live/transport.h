#pragma once

#include "audio/devices/device_settings.h"
#include "core/perform/performer.h"

#include <array>
#include <span>

namespace talea::audio {

/// The latest values, for meters and playheads.
struct TransportStatus {
    bool hasDevice = false;
    bool playing = false;
    bool recording = false;
    Subject subject;
    /// Of what is being heard.
    TimePosition position;
    SampleRate rate;
    /// The share of its time that the audio callback takes, from 0 to 1.
    double load = 0;
    int voices = 0;
    std::array<float, 2> peak{};
    /// Of the notes that sound now.
    std::vector<Origin> sounding;
};

/// What has happened since it was last asked for.
struct TransportNews {
    /// About devices and ports, each told once.
    std::vector<std::string> notices;
    /// Faults of the playing piece, and voices that were silenced.
    Problems problems;
    /// From the MIDI port, for the on-screen keyboard, MIDI learn and tapping. Timed as the playhead is.
    std::vector<TimedInput> input;
    /// A recording that has ended.
    std::optional<std::vector<TimedInput>> recording;
};

enum class Looping : bool { Off, On };
enum class Recording : bool { Off, On };

/// Plays programs live. It owns the devices, the engine, and a thread that performs a little ahead of the
/// sound. Any thread but the audio thread may call any method, and none of them waits for that work.
/// With no audio device it keeps time by the system's clock, so everything but the sound goes on.
class Transport {
public:
    Transport();
    /// Releases every note, on the MIDI output too.
    ~Transport();

    /// No device or port is open until these are called.
    void useAudio(AudioSettings settings);
    void useMidi(MidiSettings settings);

    /// While playing, the new program takes over on the next bar. Changed patches crossfade at once.
    void setProgram(ProgramPtr program);

    /// `replay` is input to be played along.
    void play(Subject subject, TimePosition from = {}, std::vector<TimedInput> replay = {});
    void seek(TimePosition time);
    void stop();
    /// Stops, and cuts the tails too.
    void silence();
    void setLooping(Looping looping);
    /// Keeps the input of what is played from now on, until it stops.
    void setRecording(Recording recording);

    /// From the on-screen keyboard. It goes the way of MIDI input: to the playing piece's handlers if it
    /// has any, and else to the keyboard's instrument.
    void input(Input input);
    /// A patch or a shape; empty for the default instrument.
    void setKeyboardInstrument(Symbol instrument);

    /// Changes the sounding and the later instances of a patch, until the patch's source changes.
    void setAttribute(Symbol patch, Symbol attribute, double value);

    /// Chooses the wire that `readProbe` shows, summed over the voices of an equal plan. Null for none.
    void probe(patch::PlanPtr plan, patch::NodeIndex node);
    /// The probed wire's latest samples, at most 8,192, oldest first.
    std::vector<float> readProbe(std::size_t count) const;

    TransportStatus status() const;
    TransportNews takeNews();

private:
    class Worker;
    std::unique_ptr<Worker> worker_;
};

} // namespace talea::audio
