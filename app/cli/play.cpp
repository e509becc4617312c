#include "app/cli/play.h"

#include "app/cli/terminal.h"
#include "audio/live/transport.h"

#include <utility>

namespace talea::cli {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

/// Notices saves by polling, which outlasts the editors that replace a file rather than write into it.
class SaveWatcher {
public:
    explicit SaveWatcher(std::span<const std::filesystem::path> files)
        : files_(files), taken_(stamps()), seen_(taken_) {}

    /// True once for each save, when the files have come to rest.
    bool sawSave() {
        if (Clock::now() < next_)
            return false;
        next_ = Clock::now() + 100ms;
        const Stamps now = stamps();
        const bool atRest = now == std::exchange(seen_, now);
        return atRest && now != std::exchange(taken_, now);
    }

private:
    using Stamps = std::vector<std::pair<std::filesystem::file_time_type, std::uintmax_t>>;

    Stamps stamps() const {
        Stamps found;
        std::error_code missing;
        for (const std::filesystem::path& file : files_)
            found.emplace_back(std::filesystem::last_write_time(file, missing),
                               std::filesystem::file_size(file, missing));
        return found;
    }

    std::span<const std::filesystem::path> files_;
    Stamps taken_;
    Stamps seen_;
    Clock::time_point next_;
};

std::string clockText(TimePosition time) {
    const auto seconds = static_cast<std::int64_t>(std::max(time.count, 0.0));
    return std::to_string(seconds / 60) + (seconds % 60 < 10 ? ":0" : ":") + std::to_string(seconds % 60);
}

bool takesInput(const ProgramPtr& program, const PerformOptions& performance) {
    struct Unused final : EventSink {
        void start(const Note& /*note*/, const patch::Tone& /*tone*/) override {}
        void release(NoteId /*note*/, TimePosition /*time*/, BeatPosition /*beat*/) override {}
        void report(const Problem& /*problem*/) override {}
    } sink;
    try {
        return Performer(program, performance, sink).listens();
    } catch (const Fault&) {
        // The transport meets the same fault, and reports it.
        return false;
    }
}

class Player {
public:
    explicit Player(Invocation& invocation)
        : workspace_(invocation), arguments_(invocation.arguments()), watcher_(arguments_.files) {}

    bool run() {
        const bool loaded = workspace_.load();
        if (!loaded && !arguments_.watch)
            return false;
        performance_ = workspace_.performance();
        transport_.useAudio({.rate = arguments_.sound.rate.hz});
        awaitDevice();
        if (loaded)
            takeProgram();

        for (;;) {
            const audio::TransportStatus status = poll();
            if (arguments_.stop() && status.playing && status.position >= *arguments_.stop()) {
                transport_.stop();
                std::this_thread::sleep_for(100ms);
                break;
            }
            if (!arguments_.watch && !status.playing && status.tones == 0)
                break;
            if (arguments_.watch && watcher_.sawSave())
                reload();
            statusLine_.show(status.playing     ? localize("Playing %1", clockText(status.position))
                             : arguments_.watch ? localize("Waiting for a change")
                                                : std::string());
        }
        return !failed_;
    }

private:
    audio::TransportStatus poll() {
        std::this_thread::sleep_for(10ms);
        throwIfCancelled(workspace_.cancel());
        audio::TransportStatus status = transport_.status();
        const audio::TransportNews news = transport_.takeNews();
        if (!news.notices.empty() || !news.problems.empty())
            statusLine_.clear();
        for (const std::string& notice : news.notices)
            workspace_.report(Problem{{}, notice, Severity::Warning});
        workspace_.report(news.problems);
        failed_ = failed_ || hasErrors(news.problems);
        return status;
    }

    void awaitDevice() {
        for (const auto deadline = Clock::now() + 10s; !transport_.status().hasDevice;) {
            const std::vector<std::string> notices = transport_.takeNews().notices;
            if ((!notices.empty() && !transport_.status().hasDevice) || Clock::now() > deadline)
                throw Fault(localize("There is no audio device to play on. 'talea export' needs none."));
            throwIfCancelled(workspace_.cancel());
            std::this_thread::sleep_for(10ms);
        }
    }

    /// A piece that takes input, or that sends voices out, gets ports for other programs to connect to.
    void offerPorts(const ProgramPtr& program) {
        const auto port = [](bool isWanted) {
            return audio::MidiPortChoice{isWanted ? audio::MidiPortChoice::Kind::Virtual
                                                  : audio::MidiPortChoice::Kind::None};
        };
        const audio::MidiSettings wanted{
            port(performance_.input.empty() && takesInput(program, performance_)),
            port(!program->project().midiChannels.empty())};
        if (std::exchange(ports_, wanted) != wanted)
            transport_.useMidi(wanted);
    }

    void takeProgram() {
        offerPorts(workspace_.program());
        transport_.setProgram(workspace_.program());
        if (!transport_.status().playing)
            transport_.play(performance_.subject, {}, performance_.input);
    }

    void reload() {
        statusLine_.clear();
        if (workspace_.load()) {
            printMessage(localize("Took up the change.") + "\n");
            takeProgram();
        }
    }

    Invocation& workspace_;
    const Arguments& arguments_;
    SaveWatcher watcher_;
    PerformOptions performance_;
    audio::Transport transport_;
    audio::MidiSettings ports_;
    StatusLine statusLine_;
    bool failed_ = false;
};

} // namespace

bool play(Invocation& invocation) {
    return Player(invocation).run();
}

} // namespace talea::cli
