#pragma once

#include "audio/devices/audio_output.h"
#include "audio/live/playback.h"

#include <atomic>
#include <chrono>

namespace talea::audio {

/// The engine with its devices. It notices when one goes away, and takes it up again when it returns. With no
/// audio device it runs the engine itself, by the system's clock. One thread uses it.
class Rig {
public:
    /// `receive` is called on a driver's thread.
    explicit Rig(MidiInput::Receive receive);
    ~Rig();

    void useAudio(const AudioSettings& settings);
    void useMidi(const MidiSettings& settings);

    /// Looks after the devices, and lets the playback advance.
    void tend();

    Playback& playback() { return playback_; }
    const std::shared_ptr<Engine>& engine() const { return engine_; }
    bool hasDevice() const { return output_ != nullptr; }
    /// Whether there is a device to keep an eye on.
    bool watches() const { return output_ || awaitsAudio_ || midi_ != MidiSettings(); }
    std::vector<std::string> takeNotices() { return std::exchange(notices_, {}); }

private:
    using Clock = std::chrono::steady_clock;

    void openAudio();
    void openMidi(bool isRetry);
    void checkDevices();
    void renderByClock();
    TimePosition heard() const;

    MidiInput::Receive receive_;
    AudioSettings audio_;
    MidiSettings midi_;
    std::vector<std::string> notices_;
    bool awaitsAudio_ = false;
    Clock::time_point nextCheck_;
    /// When frame 0 would have been rendered, going by the latest block.
    std::atomic<Clock::time_point> streamStart_;
    std::vector<float> unheard_;

    std::shared_ptr<Engine> engine_;
    std::unique_ptr<AudioOutput> output_;
    std::unique_ptr<MidiInput> midiInput_;
    std::unique_ptr<MidiOutput> midiOutput_;
    MidiSender sender_;
    Playback playback_;
};

} // namespace talea::audio
