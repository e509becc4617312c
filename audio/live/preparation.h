#pragma once

#include "audio/live/rendition.h"

#include <future>

namespace talea::audio {

/// All that has been done to a piece while it played, so that an edited version can be brought to the same
/// state.
struct History {
    struct Line {
        TimePosition time;
        std::string expression;
    };

    struct Setting {
        Symbol patch;
        Symbol attribute;
        double value = 0;
    };

    std::vector<TimedInput> inputs;
    std::vector<Line> lines;
    std::vector<Setting> settings;
    /// They are newer than any program's, since a fader does not wait for one.
    mix::Values mix;

    /// Gives a performer the settings, and what has been added since `known`.
    void tell(Performer& performer, const History& known = {}) const;
};

/// A rendition on its way to a place in the piece. Getting there may take long, with a large grammar or late
/// in a long piece, and what plays must not wait for it.
class Preparation {
public:
    struct Request {
        ProgramPtr program;
        PerformOptions options;
        History history;
        std::shared_ptr<Supplies> supplies;
        /// If given, `options.heardFrom` is only a guess, and the place is so far after this note.
        std::optional<std::pair<Note, Seconds>> landmark;
    };

    struct Result {
        std::unique_ptr<Rendition> rendition;
        TimePosition from;
    };

    Preparation(Request request, Preparing preparing);
    /// Cancels the work, and waits for it.
    ~Preparation();

    const Request& request() const { return request_; }
    void cancel() { stop_.request_stop(); }
    bool isReady() const { return result_.wait_for(std::chrono::seconds(0)) != std::future_status::timeout; }
    /// Once it is ready. It also catches up with `history`. Throws a Fault if there is nothing to play.
    Result take(const History& history);

private:
    Request request_;
    std::stop_source stop_;
    std::future<Result> result_;
};

} // namespace talea::audio
