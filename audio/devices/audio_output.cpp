#include "audio/devices/audio_output.h"

#include "audio/devices/drivers.h"
#include "core/source/problem.h"

#include <RtAudio.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <optional>
#include <thread>
#include <utility>

namespace talea::audio {
namespace {

struct AudioDriver {
    std::string_view name;
    RtAudio::Api api;
    /// How many blocks lie between the callback and the ear. Left to itself, PulseAudio takes 200 ms.
    unsigned buffers;
};

/// In the order of trial. Whoever runs JACK means it to be used.
constexpr std::array<AudioDriver, 3> audioDrivers{
    {{"jack", RtAudio::UNIX_JACK, 2}, {"pulse", RtAudio::LINUX_PULSE, 4}, {"alsa", RtAudio::LINUX_ALSA, 3}}};

/// A failed write reaches no callback that knows its stream, but it is reported on that stream's thread.
/// In a loaded module, any other model would allocate at the callback's first use of it.
[[gnu::tls_model("initial-exec")]] thread_local bool writeFailed = false;

void noteFailure(auto /*type*/, const std::string& /*text*/) {
    writeFailed = true;
}

/// A driver that answers. All that differs between RtAudio 5 and 6 is in here.
class Connection {
public:
    struct Output {
        unsigned id = 0;
        RtAudio::DeviceInfo info;
    };

    explicit Connection(const AudioDriver& driver) {
        tameDrivers();
        std::vector<RtAudio::Api> compiled;
        RtAudio::getCompiledApi(compiled);
        if (driver.api == RtAudio::UNIX_JACK)
            jack_ = JackLease::take();
        if (std::ranges::count(compiled, driver.api) == 0 || (driver.api == RtAudio::UNIX_JACK && !jack_))
            return;
#if RTAUDIO_VERSION_MAJOR >= 6
        audio_.emplace(driver.api, noteFailure<RtAudioErrorType>);
#else
        audio_.emplace(driver.api);
#endif
        audio_->showWarnings(false);
    }

    ~Connection() {
        // RtAudio closes the stream of a dying JACK server on a thread of its own, which must finish first.
        for (int tries = 0; jack_ && !jack_->isAlive() && audio_->isStreamOpen() && tries < 200; ++tries)
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }

    /// The default first.
    std::vector<Output> outputs() {
        std::vector<Output> found;
        attempt([&] {
#if RTAUDIO_VERSION_MAJOR >= 6
            for (const unsigned id : audio_->getDeviceIds())
#else
            for (unsigned id = 0, count = audio_->getDeviceCount(); id < count; ++id)
#endif
                if (RtAudio::DeviceInfo info = audio_->getDeviceInfo(id); info.outputChannels > 0)
                    found.push_back({id, std::move(info)});
        });
        std::ranges::stable_partition(found,
                                      [](const Output& output) { return output.info.isDefaultOutput; });
        return found;
    }

    bool open(RtAudio::StreamParameters where, unsigned rate, unsigned& blockSize,
              RtAudio::StreamOptions& options,
              int (*callback)(void*, void*, unsigned, double, RtAudioStreamStatus, void*), void* context) {
        attempt([&] {
#if RTAUDIO_VERSION_MAJOR >= 6
            audio_->openStream(&where, nullptr, RTAUDIO_FLOAT32, rate, &blockSize, callback, context,
                               &options);
#else
            audio_->openStream(&where, nullptr, RTAUDIO_FLOAT32, rate, &blockSize, callback, context,
                               &options, noteFailure<RtAudioError::Type>);
#endif
        });
        return audio_->isStreamOpen();
    }

    bool start() {
        attempt([&] { audio_->startStream(); });
        return audio_->isStreamRunning();
    }

    bool isAlive() const { return (!jack_ || jack_->isAlive()) && audio_->isStreamOpen(); }

private:
    /// RtAudio 5 throws where 6 returns a code. With both, the stream's state tells how it went.
    void attempt(const std::function<void()>& action) {
        try {
            if (audio_ && (!jack_ || jack_->answers()))
                action();
        } catch (const std::runtime_error&) {
            return;
        }
    }

    std::shared_ptr<const JackLease> jack_;
    std::optional<RtAudio> audio_;
};

unsigned rateFor(const RtAudio::DeviceInfo& info, unsigned wish) {
    return std::ranges::count(info.sampleRates, wish) > 0 || info.preferredSampleRate == 0
               ? wish
               : info.preferredSampleRate;
}

} // namespace

std::vector<AudioDevice> listAudioDevices() {
    std::vector<AudioDevice> devices;
    for (const AudioDriver& driver : audioDrivers)
        for (const Connection::Output& output : Connection(driver).outputs())
            devices.push_back({std::string(driver.name), output.info.name});
    return devices;
}

struct AudioOutput::Stream {
    bool open(const AudioDriver& driver, const AudioSettings& settings) {
        connection.emplace(driver);
        for (const auto& [id, info] : connection->outputs()) {
            if (!settings.device.empty() && info.name != settings.device)
                continue;
            RtAudio::StreamOptions options;
            options.flags = RTAUDIO_SCHEDULE_REALTIME;
            options.priority = 20;
            options.numberOfBuffers = driver.buffers;
            options.streamName = "Talea";
            RtAudio::StreamParameters where;
            where.deviceId = id;
            where.nChannels = std::min(info.outputChannels, 2U);
            rate = rateFor(info, settings.rate);
            blockSize = settings.blockSize;
            if (connection->open(where, rate, blockSize, options, callBack, this)) {
                device = {std::string(driver.name), info.name};
                buffers = std::max(options.numberOfBuffers, 2U);
                isMono = where.nChannels == 1;
                return true;
            }
        }
        return false;
    }

    static int callBack(void* out, void*, unsigned frames, double, RtAudioStreamStatus, void* self) {
        runUncancelled([=] { static_cast<Stream*>(self)->fill(static_cast<float*>(out), frames); });
        return 0;
    }

    void fill(float* out, std::size_t frames) {
        // One failure is an underrun. With the device gone, every write fails at once and nothing paces us.
        constexpr int mostFailures = 4;
        failuresInARow = std::exchange(writeFailed, false) ? failuresInARow + 1 : 0;
        if (failuresInARow > mostFailures)
            isLost = true;
        if (isLost) {
            std::fill_n(out, frames * (isMono ? 1 : 2), 0.F);
            std::this_thread::sleep_for(std::chrono::milliseconds(20));
        } else if (isMono) {
            for (std::size_t done = 0; done < frames;) {
                std::array<float, 512> stereo{};
                const std::size_t count = std::min(frames - done, stereo.size() / 2);
                render(std::span(stereo).first(2 * count));
                for (std::size_t i = 0; i < count; ++i)
                    out[done++] = (stereo[2 * i] + stereo[2 * i + 1]) / 2;
            }
        } else {
            render({out, 2 * frames});
        }
    }

    AudioDevice device;
    unsigned rate = 0;
    unsigned blockSize = 0;
    unsigned buffers = 0;
    bool isMono = false;
    Render render;
    int failuresInARow = 0;
    std::atomic<bool> isLost = false;
    /// Last, so that the audio thread is gone before the rest.
    std::optional<Connection> connection;
};

AudioOutput::AudioOutput(const AudioSettings& settings) : stream_(std::make_unique<Stream>()) {
    for (const AudioDriver& driver : audioDrivers)
        if ((settings.driver.empty() || settings.driver == driver.name) && stream_->open(driver, settings))
            return;
    if (!settings.device.empty())
        throw Fault(localize("The audio device '%1' is missing or busy.", settings.device));
    if (!settings.driver.empty())
        throw Fault(localize("The audio driver '%1' has no device that can be opened.", settings.driver));
    throw Fault(localize("There is no audio device: JACK, PulseAudio and ALSA were tried."));
}

AudioOutput::~AudioOutput() = default;

const AudioDevice& AudioOutput::device() const {
    return stream_->device;
}

SampleRate AudioOutput::rate() const {
    return {static_cast<int>(stream_->rate)};
}

int AudioOutput::blockSize() const {
    return static_cast<int>(stream_->blockSize);
}

Seconds AudioOutput::latency() const {
    return rate().seconds({stream_->buffers * stream_->blockSize});
}

void AudioOutput::start(Render render) {
    stream_->render = std::move(render);
    if (!stream_->connection->start())
        throw Fault(localize("The audio device '%1' would not start.", stream_->device.name));
}

bool AudioOutput::isAlive() {
    return !stream_->isLost && stream_->connection->isAlive();
}

} // namespace talea::audio
