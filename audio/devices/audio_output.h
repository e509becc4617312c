#pragma once

#include "audio/devices/device_settings.h"
#include "core/time/time.h"

#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace talea::audio {

struct AudioDevice {
    /// As AudioSettings names them. Drivers are "jack", "pulse" and "alsa".
    std::string driver;
    std::string name;

    bool operator==(const AudioDevice&) const = default;
};

/// The outputs of every driver that answers. It talks to sound servers, so keep it off the GUI thread.
std::vector<AudioDevice> listAudioDevices();

/// A stereo stream to a device. One thread at a time may use it.
class AudioOutput {
public:
    /// Fills interleaved stereo frames, on the audio thread.
    using Render = std::function<void(std::span<float>)>;

    /// Opens the device, with nothing said on standard error. Throws a Fault if none can be opened.
    explicit AudioOutput(const AudioSettings& settings);
    /// When it returns, the audio thread has left `Render` for good.
    ~AudioOutput();

    /// What the device gave, which may differ from the wishes.
    const AudioDevice& device() const;
    SampleRate rate() const;
    int blockSize() const;
    /// An estimate of the time from `Render` to the ear.
    Seconds latency() const;

    /// Call it once. Throws a Fault.
    void start(Render render);

    /// False once the server or the device has gone. Poll it; then destroy this, and open another later.
    bool isAlive();

private:
    struct Stream;
    std::unique_ptr<Stream> stream_;
};

} // namespace talea::audio
