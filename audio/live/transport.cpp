#include "audio/live/transport.h"

#include "audio/live/rig.h"
#include "core/midi/receiver.h"

#include <mutex>
#include <readerwriterqueue/readerwriterqueue.h>
#include <thread>

namespace talea::audio {
namespace {

midi::Message withoutChannel(MidiMessage message) {
    return {midi::Status(message.status & 0xf0), message.first & 0x7f, message.second & 0x7f};
}

void raisePeaks(std::array<float, 2>& peaks, const std::array<float, 2>& latest) {
    peaks = {std::max(peaks[0], latest[0]), std::max(peaks[1], latest[1])};
}

} // namespace

/// The thread that performs. The mutex is only ever held to pass a few values.
class Transport::Worker {
public:
    using Command = std::function<void(Rig&)>;

    Worker() : thread_([this](const std::stop_token& stop) { work(stop); }) {}

    ~Worker() {
        thread_.request_stop();
        wake_.signal();
    }

    /// `expect` shows the command's effect in the status at once, so that a caller never sees the state
    /// before it.
    void post(Command command, const std::function<void(TransportStatus&)>& expect = {}) {
        {
            const std::scoped_lock lock(mutex_);
            commands_.push_back(std::move(command));
            if (expect) {
                expect(status_);
                isAhead_ = true;
            }
        }
        wake_.signal();
    }

    TransportStatus status() {
        const std::scoped_lock lock(mutex_);
        TransportStatus copy = status_;
        status_.peak = {};
        status_.numbered = {};
        status_.strips.clear();
        return copy;
    }

    TransportNews takeNews() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(news_, {});
    }

    std::shared_ptr<Engine> engine() {
        const std::scoped_lock lock(mutex_);
        return engine_;
    }

private:
    void work(const std::stop_token& stop) {
        Rig rig([this](MidiMessage message) {
            // It may be a real-time thread, so the queue never grows.
            if (midiInput_.try_enqueue(message))
                wake_.signal();
        });
        constexpr std::uint64_t busyMicroseconds = 1'000;
        constexpr std::uint64_t watchingMicroseconds = 100'000;
        constexpr int busyTurnsBetweenReports = 8;
        std::vector<TimedInput> inputs;
        midi::Receiver receiver;
        for (int turn = 0; !stop.stop_requested(); ++turn) {
            const std::vector<Command> commands = takeCommands();
            try {
                for (const Command& command : commands)
                    command(rig);
                for (MidiMessage message; midiInput_.try_dequeue(message);) {
                    for (const Input input : receiver.play(message.status & 0xf, withoutChannel(message))) {
                        rig.playback().input(input);
                        inputs.push_back({rig.playback().position(), input});
                    }
                }
                rig.tend();
            } catch (const std::bad_alloc&) {
                rig.playback().stop();
                const std::scoped_lock lock(mutex_);
                news_.problems.push_back({{}, localize("There is not enough memory.")});
            }
            const bool isIdle = rig.playback().isIdle();
            if (isIdle || !commands.empty() || turn % busyTurnsBetweenReports == 0)
                publish(rig, inputs);
            if (isIdle && !rig.watches())
                wake_.wait();
            else
                wake_.timed_wait(isIdle ? watchingMicroseconds : busyMicroseconds);
        }
    }

    std::vector<Command> takeCommands() {
        const std::scoped_lock lock(mutex_);
        isAhead_ = false;
        return std::exchange(commands_, {});
    }

    void publish(Rig& rig, std::vector<TimedInput>& inputs) {
        constexpr std::size_t mostUnreadInputs = 4096;
        const EngineMeters meters = rig.engine()->readMeters();
        TransportStatus latest{.hasDevice = rig.hasDevice(),
                               .rate = rig.engine()->rate(),
                               .load = rig.playback().isIdle() ? 0 : meters.load,
                               .tones = rig.engine()->tonesUnderWay() == 0 ? 0 : std::max(meters.tones, 1),
                               .peak = meters.peak,
                               .numbered = meters.numbered};
        rig.playback().describe(latest);

        const std::scoped_lock lock(mutex_);
        engine_ = rig.engine();
        rig.playback().addNews(news_);
        std::ranges::move(rig.takeNotices(), std::back_inserter(news_.notices));
        if (news_.input.size() < mostUnreadInputs)
            news_.input.insert(news_.input.end(), inputs.begin(), inputs.end());
        inputs.clear();
        status_.hasDevice = latest.hasDevice;
        if (isAhead_)
            return;
        raisePeaks(latest.peak, status_.peak);
        for (std::size_t i = 0; i < meterCount; ++i)
            raisePeaks(latest.numbered.at(i), status_.numbered.at(i));
        for (auto& [strip, peaks] : latest.strips)
            raisePeaks(peaks, status_.strips[strip]);
        status_ = std::move(latest);
    }

    std::mutex mutex_;
    std::vector<Command> commands_;
    TransportStatus status_;
    /// Whether the status shows a command that has not been taken yet.
    bool isAhead_ = false;
    TransportNews news_;
    std::shared_ptr<Engine> engine_;

    moodycamel::ReaderWriterQueue<MidiMessage> midiInput_{4096};
    moodycamel::spsc_sema::Semaphore wake_;
    std::jthread thread_;
};

Transport::Transport() : worker_(std::make_unique<Worker>()) {}
Transport::~Transport() = default;

void Transport::useAudio(AudioSettings settings) {
    worker_->post([settings = std::move(settings)](Rig& rig) { rig.useAudio(settings); });
}

void Transport::useMidi(MidiSettings settings) {
    worker_->post([settings = std::move(settings)](Rig& rig) { rig.useMidi(settings); });
}

void Transport::setProgram(ProgramPtr program) {
    worker_->post([program = std::move(program)](Rig& rig) { rig.playback().setProgram(program); });
}

void Transport::play(Subject subject, TimePosition from, std::vector<TimedInput> replay) {
    worker_->post(
        [subject, from, replay = std::move(replay)](Rig& rig) { rig.playback().play(subject, from, replay); },
        [&](TransportStatus& status) {
            status.playing = true;
            status.subject = std::move(subject);
            status.position = from;
        });
}

void Transport::run(std::string expression) {
    worker_->post([expression = std::move(expression)](Rig& rig) { rig.playback().run(expression); });
}

void Transport::seek(TimePosition time) {
    worker_->post([time](Rig& rig) { rig.playback().seek(time); },
                  [time](TransportStatus& status) { status.position = time; });
}

void Transport::stop() {
    worker_->post([](Rig& rig) { rig.playback().stop(); },
                  [](TransportStatus& status) { status.playing = status.recording = false; });
}

void Transport::silence() {
    stop();
    worker_->post([](Rig& rig) { rig.playback().silence(); });
}

void Transport::setLooping(Looping looping) {
    worker_->post([looping](Rig& rig) { rig.playback().setLooping(looping); });
}

void Transport::setLoop(std::optional<LoopRange> range) {
    worker_->post([range](Rig& rig) { rig.playback().setLoop(range); });
}

void Transport::setMetronome(bool clicks) {
    worker_->post([clicks](Rig& rig) { rig.playback().setMetronome(clicks); });
}

void Transport::setRecording(Recording recording) {
    worker_->post([recording](Rig& rig) { rig.playback().setRecording(recording); });
}

void Transport::input(Input input) {
    worker_->post([input](Rig& rig) { rig.playback().input(input); });
}

void Transport::setKeyboardInstrument(Symbol instrument) {
    worker_->post([instrument](Rig& rig) { rig.playback().setKeyboardInstrument(instrument); });
}

void Transport::setAttribute(Symbol patch, Symbol attribute, double value) {
    worker_->post([=](Rig& rig) { rig.playback().setAttribute(patch, attribute, value); });
}

void Transport::setMix(const mix::Address& address, std::optional<double> value) {
    worker_->post([=](Rig& rig) { rig.playback().setMix(address, value); });
}

void Transport::resetLoudness() {
    worker_->post([](Rig& rig) { rig.playback().resetLoudness(); });
}

void Transport::probe(patch::PlanPtr plan, patch::NodeIndex node) {
    worker_->post([plan = std::move(plan), node](Rig& rig) { rig.engine()->probe(plan, node); });
}

std::vector<float> Transport::readProbe(std::size_t count) const {
    const std::shared_ptr<Engine> engine = worker_->engine();
    return engine ? engine->readProbe(count) : std::vector<float>(std::min(count, probeLength));
}

TransportStatus Transport::status() const {
    return worker_->status();
}

TransportNews Transport::takeNews() {
    return worker_->takeNews();
}

} // namespace talea::audio
