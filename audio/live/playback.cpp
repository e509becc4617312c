#include "audio/live/playback.h"

#include "audio/engine/tone_problem.h"
#include "audio/live/metronome.h"
#include "core/time/bars.h"

#include <algorithm>
#include <utility>

namespace talea::audio {
namespace {

constexpr Seconds shortestLap{0.01};
constexpr Seconds tailAfterSeek{0.05};
constexpr Seconds tailAfterStop{3};

/// Whether an asset of one of these kinds differs between two versions of a project.
template <class... Kinds>
bool hasChanged(const Program& before, const Program& after) {
    return std::ranges::any_of(after.project().assets, [&](const AssetPtr& asset) {
        const Asset* old = before.project().find(asset->id);
        return (asset->as<Kinds>() || ...) && old && old != asset.get() && !after.isStale(asset->id) &&
               old->content != asset->content;
    });
}

TimePosition onSameBeat(TimePosition time, const Program& before, const Program& after) {
    const TimePosition moved = after.timeAt(before.beatAt(time));
    return std::abs((moved - time).count) < 1e-6 ? time : moved;
}

TimePosition nextBar(const Program& program, TimePosition time) {
    const Bars::Bar bar = barsOf(program.project()).barAt(program.beatAt(time).count.toDouble());
    return std::max(time, program.timeAt(bar.end()));
}

} // namespace

void Playback::moveTo(Engine& engine) {
    current_.reset();
    retired_.reset();
    keyboard_.reset();
    midi_.releaseAll();
    engine_ = &engine;
    mixer_ = std::make_unique<Mixer>(engine);
    stockSupplies();
    renewKeyboard();
    if (isPlaying_)
        startFrom(position_);
}

void Playback::setProgram(ProgramPtr program) {
    std::erase_if(history_.settings, [&](const History::Setting& setting) {
        return !program || !program_ ||
               program_->textOfPatch(setting.patch) != program->textOfPatch(setting.patch);
    });
    program_ = std::move(program);
    abandon(lap_);
    stockSupplies();
    if (!program_)
        stop();
    renewKeyboard();
}

void Playback::stockSupplies() {
    if (program_ && preparing_ == Preparing::InBackground)
        engine_->outfitter().supplies()->stock(program_->soundsInUse());
}

void Playback::play(Subject subject, TimePosition from, std::vector<TimedInput> replay) {
    if (!program_)
        return;
    if (isPlaying_)
        engine_->releaseAll(tailAfterSeek);
    else
        resetLoudness();
    options_.subject = std::move(subject);
    options_.input = std::move(replay);
    history_.inputs.clear();
    history_.lines.clear();
    isPlaying_ = true;
    startFrom(from);
}

void Playback::run(const std::string& expression) {
    if (!isPlaying_) {
        play({.expression = expression}, {});
        return;
    }
    const TimePosition time = current_ ? current_->horizon() : position_;
    try {
        // The line may use what an edit has just defined, so that edit cannot wait for its bar.
        if (successor_) {
            successor_->time = time;
            handOver();
        }
        if (current_)
            current_->performer().run(expression, time);
        history_.lines.push_back({current_ ? current_->horizon() : time, expression});
    } catch (const Fault& fault) {
        news_.problems.push_back(fault.problem());
    }
}

void Playback::seek(TimePosition time) {
    if (isPlaying_)
        play(options_.subject, time, options_.input);
}

void Playback::stop() {
    engine_->releaseAll(tailAfterStop);
    mixer_->stop(engine_->now(), tailAfterStop);
    midi_.releaseAll();
    endRecording();
    isPlaying_ = false;
    current_.reset();
    retired_.reset();
    successor_.reset();
    for (PreparationPtr* preparation : {&start_, &edit_, &lap_})
        abandon(*preparation);
    keyboard_.forgetKeys();
    renewKeyboard();
}

void Playback::silence() {
    stop();
    engine_->silenceAll();
    mixer_->stop(engine_->now(), Seconds{quickFadeSeconds});
}

void Playback::setLoop(std::optional<LoopRange> range) {
    loop_ = range && range->second - range->first >= shortestLap ? range : std::nullopt;
    abandon(lap_);
}

void Playback::setRecording(Recording recording) {
    if (recording == Recording::Off)
        endRecording();
    recording_ = recording;
}

void Playback::endRecording() {
    if (std::exchange(recording_, Recording::Off) == Recording::Off || !isPlaying_)
        return;
    std::ranges::stable_sort(recorded_, {}, &TimedInput::time);
    news_.recording = std::exchange(recorded_, {});
}

void Playback::input(Input input) {
    constexpr int highestNumber = 127;
    if (input.number < 0 || input.number > highestNumber || input.channel < 0 ||
        input.channel >= Input::channelCount)
        return;
    moveWheel(input);
    // A key that went down on the instrument comes up there, whatever has started since.
    const bool isHeldOnInstrument = input.kind == Input::Kind::KeyUp && keyboard_.holds(input.number);
    TimePosition time = position_;
    if (current_ && current_->performer().listens() && !isHeldOnInstrument) {
        time = current_->answer(input);
        history_.inputs.push_back({time, input});
    } else {
        keyboard_.take(input, streamNow());
    }
    if (isPlaying_ && recording_ == Recording::On)
        recorded_.push_back({time, input});
}

void Playback::moveWheel(Input input) {
    const auto move = Wheels::moveOf(input);
    if (!move || (!wheels_ && move->second == restingValue(move->first)))
        return;
    const bool isFirst = !wheels_;
    if (isFirst)
        options_.wheels = wheels_ = std::make_shared<Wheels>();
    wheels_->take(input);
    if (isFirst)
        renewKeyboard();
}

void Playback::releaseKeys() {
    std::map<std::pair<bool, int>, Input> latest;
    for (const std::vector<TimedInput>* inputs : {&std::as_const(history_.inputs), &keyboard_.inputs()})
        for (const TimedInput& played : *inputs)
            if (played.input.isKey() || played.input.moves(Control::Sustain))
                latest[{played.input.isKey(), played.input.number}] = played.input;
    for (const auto& [which, last] : latest) {
        if (last.kind == Input::Kind::KeyDown)
            input({Input::Kind::KeyUp, last.number, 0, last.channel});
        else if (!last.isKey() && last.value > 0)
            input({Input::Kind::Control, last.number, 0, last.channel});
    }
    options_.wheels = wheels_ = nullptr;
    renewKeyboard();
}

void Playback::setKeyboardInstrument(Symbol instrument) {
    if (std::exchange(options_.keyboardInstrument, instrument) != instrument && wheels_ &&
        keyboard_.inputs().empty()) {
        options_.wheels = wheels_ = nullptr;
        renewKeyboard();
    }
    keyboard_.setInstrument(instrument);
    if (current_)
        current_->performer().setKeyboardInstrument(instrument);
}

void Playback::setAttribute(Symbol patch, Symbol attribute, double value) {
    std::erase_if(history_.settings, [&](const History::Setting& old) {
        return old.patch == patch && old.attribute == attribute;
    });
    history_.settings.push_back({patch, attribute, value});
    for (Rendition* rendition : {current_.get(), keyboard_.rendition()})
        if (rendition)
            rendition->performer().set(patch, attribute, value);
}

void Playback::setMix(const mix::Address& address, std::optional<double> value) {
    if (!value) {
        history_.mix.erase(address);
        return;
    }
    history_.mix[address] = *value;
    mixer_->set(address, *value);
    if (current_)
        current_->performer().set(address, *value);
}

Preparation::Request Playback::requestAt(TimePosition from, History history) const {
    Preparation::Request request{program_, options_, std::move(history), engine_->outfitter().supplies()};
    request.options.heardFrom = from;
    return request;
}

void Playback::abandon(PreparationPtr& preparation) {
    if (preparation)
        abandoned_.emplace_back(std::move(preparation))->cancel();
}

std::optional<Preparation::Result> Playback::harvest(PreparationPtr& preparation, const History& history) {
    if (!preparation || !preparation->isReady())
        return std::nullopt;
    try {
        return std::exchange(preparation, nullptr)->take(history);
    } catch (const Fault& fault) {
        news_.problems.push_back(fault.problem());
        return std::nullopt;
    }
}

void Playback::startFrom(TimePosition from) {
    midi_.releaseAll();
    current_.reset();
    retired_.reset();
    successor_.reset();
    for (PreparationPtr* preparation : {&start_, &edit_, &lap_})
        abandon(*preparation);
    position_ = std::max(from, TimePosition());
    start_ = std::make_unique<Preparation>(requestAt(position_, history_), preparing_);
}

void Playback::begin(std::unique_ptr<Rendition> rendition, Anchor anchor, Rendition* previous) {
    rendition->performer().setKeyboardInstrument(options_.keyboardInstrument);
    rendition->join(outputs(), anchor, previous);
    if (current_)
        std::ranges::move(current_->takeProblems(), std::back_inserter(news_.problems));
    retired_ = std::exchange(current_, std::move(rendition));
    if (!edit_)
        followed_ = current_->program();
}

Seconds Playback::lead() const {
    // What a key sets going lags its first sound by the lead, so a piece that listens gets the least that is
    // safe.
    const bool listens = current_ && current_->performer().listens();
    return engine_->rate().seconds(block_ * 2) + Seconds{listens ? 0.003 : 0.035};
}

void Playback::advance(TimePosition heard) {
    heard_ = heard;
    std::erase_if(abandoned_, [](const PreparationPtr& preparation) { return preparation->isReady(); });
    if (std::optional<Preparation::Result> started = harvest(start_, history_))
        begin(std::move(started->rendition),
              {streamNow() + engine_->rate().seconds(block_ * 2), started->from}, nullptr);
    if (isPlaying_ && !current_ && !start_)
        stop();
    if (current_) {
        followEdits();
        perform();
    }
    if (Rendition* keys = keyboard_.rendition())
        keys->advanceTo(streamNow());
    midi_.sendUpTo(heard);
    collectTones();
}

void Playback::perform() {
    const TimePosition horizon = streamNow() + lead();
    for (bool goesOn = true; goesOn && current_;) {
        const TimePosition from = std::max(current_->horizon() - Seconds{1e-9}, current_->anchor().piece);
        const TimePosition wanted = current_->anchor().toPiece(horizon);
        // An end that is not known yet shows once all before it has been performed.
        current_->advanceTo(std::min({wanted, lapEnd(), successor_ ? successor_->time : never}));
        const TimePosition end = lapEnd();
        if (clicks_)
            playClicks(*engine_, barsOf(current_->program()->project()), current_->performer().clock(),
                       current_->anchor(), std::max(from, wanted - lead() * 2),
                       std::min(end, current_->horizon()) - Seconds{1e-9});
        const Rendition* before = current_.get();
        const bool laps = looping_ == Looping::On && end - lapStart() >= shortestLap;
        if (successor_ && (laps ? successor_->time < end && successor_->time <= wanted
                                : std::min(successor_->time, end) <= wanted)) {
            successor_->time = std::min(successor_->time, current_->horizon());
            handOver();
        } else if (laps && end <= wanted) {
            startLap(end);
        } else if (looping_ == Looping::On && !lap_) {
            lap_ = std::make_unique<Preparation>(requestAt(lapStart(), standingHistory()), preparing_);
        } else if (!laps && !edit_ && current_->anchor().toStream(end) <= heard_ &&
                   recording_ == Recording::Off) {
            position_ = end;
            current_->leave(never);
            mixer_->stop(engine_->now());
            std::ranges::move(current_->takeProblems(), std::back_inserter(news_.problems));
            current_.reset();
            retired_.reset();
            isPlaying_ = false;
        }
        goesOn = current_.get() != before;
    }
    if (current_) {
        const Anchor& anchor =
            (retired_ && heard_ < current_->anchor().stream ? retired_ : current_)->anchor();
        position_ = anchor.toPiece(std::max(heard_, anchor.stream));
    }
}

TimePosition Playback::lapStart() const {
    return loop_ ? loop_->first : TimePosition();
}

TimePosition Playback::lapEnd() const {
    if (looping_ == Looping::On && loop_ && current_->anchor().piece < loop_->second)
        return loop_->second;
    const Performer& performer = current_->performer();
    const bool isReplay = !options_.input.empty() ||
                          current_->program()->project().content<RecordingAsset>(options_.subject.asset);
    const bool waits =
        ((performer.listens() && !isReplay) || recording_ == Recording::On) && looping_ == Looping::Off;
    const bool hasNoLength = performer.listens() && performer.end() < TimePosition() + shortestLap;
    return !performer.isOver() || waits || hasNoLength ? never
                                                       : std::max(performer.end(), current_->anchor().piece);
}

void Playback::startLap(TimePosition end) {
    const History fresh = standingHistory();
    if (!lap_)
        lap_ = std::make_unique<Preparation>(requestAt(lapStart(), fresh), preparing_);
    if (!lap_->isReady())
        return;
    std::optional<Preparation::Result> lap = harvest(lap_, fresh);
    if (!lap) {
        stop();
        return;
    }
    current_->leave(loop_ ? end : never);
    history_ = fresh;
    successor_.reset();
    abandon(edit_);
    // A lap that is far overdue, as when looping is turned on past its end, starts now.
    const TimePosition due = current_->anchor().toStream(end);
    begin(std::move(lap->rendition), {due + Seconds{1} < streamNow() ? streamNow() : due, lap->from},
          nullptr);
}

void Playback::followEdits() {
    const Program& playing = *current_->program();
    const TimePosition now = current_->horizon();
    if (!edit_ && followed_ != program_) {
        followed_ = program_;
        Preparation::Request request = requestAt(onSameBeat(now, playing, *program_), history_);
        if (const std::optional<Note>& latest = current_->latest();
            latest && hasChanged<WarpCurve>(playing, *program_))
            request.landmark.emplace(*latest, now - latest->time);
        edit_ = std::make_unique<Preparation>(std::move(request), preparing_);
    }
    const TimePosition guess = edit_ ? edit_->request().options.heardFrom : TimePosition();
    if (std::optional<Preparation::Result> edited = harvest(edit_, history_)) {
        const bool waitsForBar =
            hasChanged<ScoreAsset, GrammarAsset, MappingAsset>(playing, *edited->rendition->program());
        successor_ = {std::move(edited->rendition), waitsForBar ? nextBar(playing, now) : now,
                      edited->from - guess, history_};
    }
}

void Playback::handOver() {
    Successor next = *std::exchange(successor_, std::nullopt);
    history_.tell(next.rendition->performer(), next.known);
    const TimePosition from =
        onSameBeat(next.time, *current_->program(), *next.rendition->program()) + next.shift;
    begin(std::move(next.rendition), {current_->anchor().toStream(next.time), from}, current_.get());
}

void Playback::collectTones() {
    std::ranges::move(mixer_->collect(), std::back_inserter(news_.problems));
    for (const EndedTone& ended : engine_->collect()) {
        if (ended.cause == EndedTone::Cause::Finished || news_.problems.size() > 16)
            continue;
        const Note* note = nullptr;
        for (const Rendition* rendition : {current_.get(), keyboard_.rendition()})
            note = note || !rendition || ended.cause == EndedTone::Cause::Stolen
                       ? note
                       : rendition->noteOf(ended.note);
        const Problem problem =
            *toneProblem(ended.cause, note ? note->instrument : Symbol(), note ? note->origin.span : Span());
        if (std::ranges::count(news_.problems, problem) == 0)
            news_.problems.push_back(problem);
    }
}

void Playback::describe(TransportStatus& status) {
    status.playing = isPlaying_;
    status.recording = isPlaying_ && recording_ == Recording::On;
    status.subject = options_.subject;
    status.position = position_;
    status.loop = current_ ? current_->performer().loopingTrack() : nullptr;
    status.strips = mixer_->takePeaks();
    status.inserts = mixer_->monitors();
    status.loudness = mixer_->loudness();
    status.sounding.clear();
    if (Rendition* heard = retired_ && heard_ < current_->anchor().stream ? retired_.get() : current_.get())
        heard->listSounding(heard_, status.sounding);
    if (std::vector<Origin> ignored; keyboard_.rendition())
        keyboard_.rendition()->listSounding(heard_, ignored);
}

void Playback::addNews(TransportNews& news) {
    for (Rendition* rendition : {current_.get(), keyboard_.rendition()})
        if (rendition)
            std::ranges::move(rendition->takeProblems(), std::back_inserter(news_.problems));
    constexpr std::size_t mostProblems = 200;
    for (Problem& problem : std::exchange(news_.problems, {}))
        if (news.problems.size() < mostProblems && std::ranges::count(news.problems, problem) == 0)
            news.problems.push_back(std::move(problem));
    if (news_.recording)
        news.recording = std::exchange(news_.recording, std::nullopt);
}

} // namespace talea::audio
