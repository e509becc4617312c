#pragma once

#include "audio/live/keyboard_player.h"
#include "audio/live/status.h"

namespace talea::audio {

/// All that the transport does but for threads and devices. Its only clock is the engine's, so a test can
/// drive it frame by frame. It belongs to the engine's control thread. Its methods are those of Transport.
class Playback {
public:
    Playback(Engine& engine, MidiSender& midi, Preparing preparing)
        : engine_(&engine), mixer_(std::make_unique<Mixer>(engine)), midi_(midi), preparing_(preparing) {}

    /// Goes on from the same place, on another engine.
    void moveTo(Engine& engine);
    /// How many frames the engine is asked for at a time.
    void setBlock(Frames block) { block_ = block; }

    void setProgram(ProgramPtr program);
    void play(Subject subject, TimePosition from, std::vector<TimedInput> replay = {});
    void run(const std::string& expression);
    void seek(TimePosition time);
    void stop();
    void silence();
    void setLooping(Looping looping) { looping_ = looping; }
    void setLoop(std::optional<LoopRange> range);
    void setMetronome(bool clicks) { clicks_ = clicks; }
    void setRecording(Recording recording);
    void input(Input input);
    /// Lets go of every key and of the pedal, as when their port has gone.
    void releaseKeys();
    void setKeyboardInstrument(Symbol instrument);
    void setAttribute(Symbol patch, Symbol attribute, double value);

    void setMix(const mix::Address& address, std::optional<double> value);
    void resetLoudness() { mixer_->resetLoudness(); }

    /// Performs a little ahead of the engine. Call it every few milliseconds unless it is idle. `heard` is
    /// the time of the stream that reaches the ear now.
    void advance(TimePosition heard);
    bool isIdle() const {
        return !isPlaying_ && engine_->tonesUnderWay() == 0 && !mixer_->isBusy() && midi_.isIdle();
    }

    TimePosition position() const { return position_; }
    /// Sets all but what comes from the device and from the engine's meters.
    void describe(TransportStatus& status);
    /// Moves its own over.
    void addNews(TransportNews& news);

private:
    using PreparationPtr = std::unique_ptr<Preparation>;

    /// An edited program that is ready to take over.
    struct Successor {
        std::unique_ptr<Rendition> rendition;
        /// When, in the time of what plays now; and how its own time differs from what the beats alone give.
        TimePosition time;
        Seconds shift;
        History known;
    };

    Preparation::Request requestAt(TimePosition from, History history) const;
    void abandon(PreparationPtr& preparation);
    std::optional<Preparation::Result> harvest(PreparationPtr& preparation, const History& history);
    void startFrom(TimePosition from);
    void begin(std::unique_ptr<Rendition> rendition, Anchor anchor, Rendition* previous);
    void perform();
    void followEdits();
    void handOver();
    /// Where this lap ends; `never` if that is not known yet.
    TimePosition lapEnd() const;
    TimePosition lapStart() const;
    void startLap(TimePosition end);
    Outputs outputs() const { return {engine_, mixer_.get(), &midi_, preparing_}; }
    void renewKeyboard() { keyboard_.renew(program_, outputs(), history_.settings, wheels_); }
    void moveWheel(Input input);
    void stockSupplies();
    /// What lasts from one lap to the next.
    History standingHistory() const { return {.settings = history_.settings, .mix = history_.mix}; }
    void endRecording();
    void collectTones();
    TimePosition streamNow() const { return engine_->rate().time(engine_->now()); }
    /// How far ahead of the engine the piece is performed.
    Seconds lead() const;

    Engine* engine_;
    std::unique_ptr<Mixer> mixer_;
    MidiSender& midi_;
    Preparing preparing_;
    Frames block_{256};

    ProgramPtr program_;
    PerformOptions options_;
    Looping looping_ = Looping::Off;
    std::optional<LoopRange> loop_;
    bool clicks_ = false;
    Recording recording_ = Recording::Off;
    std::vector<TimedInput> recorded_;
    History history_;

    bool isPlaying_ = false;
    std::unique_ptr<Rendition> current_;
    /// The one before, while its last notes are still to be heard.
    std::unique_ptr<Rendition> retired_;
    PreparationPtr start_;
    PreparationPtr edit_;
    PreparationPtr lap_;
    std::vector<PreparationPtr> abandoned_;
    std::optional<Successor> successor_;
    /// The program that was last sent to take over.
    ProgramPtr followed_;

    KeyboardPlayer keyboard_;
    /// Null until one is moved. Tones that follow them have more units, and are not those that a patch's
    /// graph shows.
    std::shared_ptr<Wheels> wheels_;

    TimePosition heard_;
    TimePosition position_;
    TransportNews news_;
};

} // namespace talea::audio
