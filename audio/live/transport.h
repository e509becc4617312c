#pragma once

#include "audio/devices/device_settings.h"
#include "audio/live/status.h"
#include "core/perform/performer.h"

namespace talea::audio {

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

    /// While playing, an edited score or grammar takes over on the next bar. Any other edit does at once, on
    /// the same beat, and the tones that it changes crossfade.
    void setProgram(ProgramPtr program);

    /// `replay` is input to be played along.
    void play(Subject subject, TimePosition from = {}, std::vector<TimedInput> replay = {});
    void seek(TimePosition time);
    void stop();
    /// Stops, and cuts the tails too.
    void silence();
    void setLooping(Looping looping);
    /// What looping repeats. With none, it is the whole of what plays.
    void setLoop(std::optional<LoopRange> range);
    void setMetronome(bool clicks);
    /// Plays a console line, such as `loop(120, beat)`, beside what is playing; or else by itself.
    void run(std::string expression);
    /// Keeps the input of what is played from now on, until it stops.
    void setRecording(Recording recording);

    /// From the on-screen keyboard. It goes the way of MIDI input: to the playing piece's handlers if it
    /// has any, and else to the keyboard's instrument.
    void input(Input input);
    /// A patch or a shape; empty for the default instrument.
    void setKeyboardInstrument(Symbol instrument);

    /// Changes the sounding and the later instances of a patch, until the patch's source changes.
    void setAttribute(Symbol patch, Symbol attribute, double value);

    /// A value of a mixer. It is heard at once, and holds over that of any program, until it is taken back
    /// with nothing.
    void setMix(const mix::Address& address, std::optional<double> value);

    /// The master's loudness is measured anew from here, as it is whenever playing starts.
    void resetLoudness();

    /// Chooses the wire that `readProbe` shows, summed over the tones of an equal plan. Null for none.
    void probe(patch::PlanPtr plan, patch::NodeIndex node);
    /// The probed wire's latest samples, at most 8,192, oldest first.
    std::vector<float> readProbe(std::size_t count) const;

    /// Its peaks are the highest since it was last asked for.
    TransportStatus status() const;
    TransportNews takeNews();

private:
    class Worker;
    std::unique_ptr<Worker> worker_;
};

} // namespace talea::audio
