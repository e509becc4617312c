#include "editors/session/player.h"

namespace talea::ui {

Player::Player() {
    connect(&timer_, &QTimer::timeout, this, &Player::poll);
    timer_.start(30);
}

TimePosition Player::position() const {
    return playing_ ? pendingFrom_.value_or(status_.position) : start_;
}

void Player::play(Subject subject, TimePosition from) {
    if (std::exchange(recording_, false))
        transport_.stop();
    pendingFrom_ = start_ = from;
    setPlaying(std::move(subject));
    startPending();
}

void Player::setLooping(bool looping) {
    if (std::exchange(looping_, looping) == looping)
        return;
    transport_.setLooping(looping ? audio::Looping::On : audio::Looping::Off);
    emit loopingChanged();
}

void Player::record(Subject subject, TimePosition from) {
    stop();
    recording_ = true;
    pendingFrom_ = start_ = from;
    setPlaying(std::move(subject));
    startPending();
}

void Player::startPending() {
    if (!pendingFrom_ || awaitsProgram_)
        return;
    transport_.setRecording(recording_ ? audio::Recording::On : audio::Recording::Off);
    transport_.play(*playing_, *pendingFrom_);
    status_.position = *std::exchange(pendingFrom_, std::nullopt);
}

void Player::setProgram(ProgramPtr program) {
    awaitsProgram_ = false;
    transport_.setProgram(std::move(program));
    startPending();
}

void Player::stop() {
    transport_.stop();
    setPlaying({});
}

void Player::silence() {
    transport_.silence();
    setPlaying({});
}

void Player::seek(TimePosition time) {
    if (recording_)
        return;
    start_ = status_.position = time;
    if (pendingFrom_) {
        pendingFrom_ = time;
    } else if (playing_) {
        transport_.seek(time);
    }
    emit ticked();
}

void Player::setPlaying(std::optional<Subject> subject) {
    if (!subject) {
        pendingFrom_.reset();
        recording_ = false;
        if (!playing_)
            return;
    }
    playing_ = std::move(subject);
    emit playingChanged();
}

void Player::input(Input input) {
    transport_.input(input);
    emit inputReceived({transport_.status().position, input});
}

void Player::setKeyboardInstrument(const std::string& name) {
    if (name == instrument_)
        return;
    instrument_ = name;
    transport_.setKeyboardInstrument(name.empty() ? Symbol() : Symbol(name));
    emit keyboardInstrumentChanged();
}

void Player::poll() {
    status_ = transport_.status();
    const audio::TransportNews news = transport_.takeNews();
    // The piece may have ended, or something else may have started the transport.
    if (!pendingFrom_ && status_.playing != isPlaying())
        setPlaying(status_.playing ? std::optional(status_.subject) : std::nullopt);
    for (const std::string& notice : news.notices)
        emit noticed(QString::fromStdString(notice));
    if (!news.problems.empty())
        emit faulted(news.problems);
    for (const TimedInput& input : news.input)
        emit inputReceived(input);
    if (news.recording)
        emit recorded(*news.recording);
    emit ticked();
}

} // namespace talea::ui
