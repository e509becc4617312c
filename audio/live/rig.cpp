#include "audio/live/rig.h"

namespace talea::audio {
namespace {

using namespace std::chrono_literals;

constexpr Frames clockBlock{256};

std::chrono::steady_clock::duration lengthUpTo(const Engine& engine) {
    return std::chrono::duration_cast<std::chrono::steady_clock::duration>(
        std::chrono::duration<double>(engine.rate().time(engine.now()).count));
}

} // namespace

Rig::Rig(MidiInput::Receive receive)
    : receive_(std::move(receive)),
      streamStart_(Clock::now()),
      unheard_(2 * clockBlock.count),
      engine_(std::make_shared<Engine>(EngineOptions{})),
      playback_(*engine_, sender_, Preparing::InBackground) {}

Rig::~Rig() {
    const bool sounds = output_ && !playback_.isIdle();
    playback_.silence();
    // Closing in mid-note would click.
    if (sounds)
        std::this_thread::sleep_for(
            std::chrono::duration<double>(0.02 + std::min(output_->latency().count, 0.1)));
}

void Rig::useAudio(const AudioSettings& settings) {
    if (output_ && settings == audio_)
        return;
    audio_ = settings;
    awaitsAudio_ = false;
    try {
        openAudio();
    } catch (const Fault& fault) {
        notices_.push_back(localize("%1 Everything works but the sound.", fault.what()));
    }
}

void Rig::openAudio() {
    output_.reset();
    playback_.setBlock(clockBlock);
    auto output = std::make_unique<AudioOutput>(audio_);
    if (output->rate() != engine_->rate()) {
        const std::shared_ptr<Engine> old =
            std::exchange(engine_, std::make_shared<Engine>(EngineOptions{output->rate()}));
        playback_.moveTo(*engine_);
    }
    streamStart_ = Clock::now() - lengthUpTo(*engine_);
    output->start([this, &engine = *engine_](std::span<float> frames) {
        streamStart_.store(Clock::now() - lengthUpTo(engine), std::memory_order_relaxed);
        engine.render(frames);
    });
    playback_.setBlock({output->blockSize()});
    output_ = std::move(output);
}

void Rig::useMidi(const MidiSettings& settings) {
    if (settings.input != midi_.input && std::exchange(midiInput_, nullptr))
        playback_.releaseKeys();
    if (settings.output != midi_.output) {
        sender_.connect({});
        midiOutput_.reset();
    }
    midi_ = settings;
    openMidi(false);
}

void Rig::openMidi(bool isRetry) {
    const auto attempt = [&](const MidiPortChoice& port, bool isOpen, const std::function<void()>& open) {
        try {
            if (isOpen || port.kind == MidiPortChoice::Kind::None)
                return;
            open();
            if (isRetry)
                notices_.push_back(localize("The MIDI port is connected."));
        } catch (const Fault& fault) {
            if (!isRetry)
                notices_.emplace_back(fault.what());
        }
    };
    attempt(midi_.input, midiInput_ != nullptr,
            [&] { midiInput_ = std::make_unique<MidiInput>(midi_.input, receive_); });
    attempt(midi_.output, midiOutput_ != nullptr, [&] {
        midiOutput_ = std::make_unique<MidiOutput>(midi_.output);
        sender_.connect([this](MidiMessage message) { midiOutput_->send(message); });
    });
}

void Rig::checkDevices() {
    const bool lostInput = midiInput_ && !midiInput_->isAlive();
    const bool lostOutput = midiOutput_ && !midiOutput_->isAlive();
    if (lostInput) {
        midiInput_.reset();
        playback_.releaseKeys();
    }
    if (lostOutput) {
        sender_.connect({});
        midiOutput_.reset();
    }
    if (lostInput || lostOutput)
        notices_.push_back(localize("The MIDI port has gone. It will be connected again when it returns."));
    openMidi(true);
    if (!awaitsAudio_)
        return;
    try {
        openAudio();
        awaitsAudio_ = false;
        notices_.push_back(localize("The audio device is back."));
    } catch (const Fault&) {
        awaitsAudio_ = true;
    }
}

void Rig::tend() {
    if (output_ && !output_->isAlive()) {
        output_.reset();
        awaitsAudio_ = true;
        nextCheck_ = Clock::now() + 1s;
        notices_.push_back(localize("The audio device has gone. The sound will return when it does."));
    }
    if (Clock::now() >= nextCheck_) {
        checkDevices();
        nextCheck_ = Clock::now() + 1s;
    }
    if (!output_)
        renderByClock();
    playback_.advance(heard());
}

void Rig::renderByClock() {
    // After a sleep or a stall, the stream goes on from where it stood.
    if (Clock::now() - streamStart_.load() - lengthUpTo(*engine_) > 100ms)
        streamStart_ = Clock::now() - lengthUpTo(*engine_);
    for (const Clock::duration due = Clock::now() - streamStart_.load(); lengthUpTo(*engine_) <= due;)
        engine_->render(unheard_);
}

TimePosition Rig::heard() const {
    const TimePosition rendered{
        std::chrono::duration<double>(Clock::now() - streamStart_.load(std::memory_order_relaxed)).count()};
    return std::min(rendered, engine_->rate().time(engine_->now())) -
           (output_ ? output_->latency() : Seconds());
}

} // namespace talea::audio
