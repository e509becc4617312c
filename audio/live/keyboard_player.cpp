#include "audio/live/keyboard_player.h"

namespace talea::audio {

void KeyboardPlayer::renew(const ProgramPtr& program, const Outputs& outputs,
                           const std::vector<History::Setting>& settings,
                           std::shared_ptr<const Wheels> wheels) {
    const std::unique_ptr<Rendition> previous = std::move(rendition_);
    if (!program)
        return;
    const TimePosition now = std::max(outputs.engine->rate().time(outputs.engine->now()),
                                      previous ? previous->horizon() : TimePosition());
    rendition_ = std::make_unique<Rendition>(program, PerformOptions{.subject = {.instead = TestNote()},
                                                                     .keyboardInstrument = instrument_,
                                                                     .heardFrom = now,
                                                                     .wheels = std::move(wheels)});
    History{.inputs = inputs_, .settings = settings}.tell(rendition_->performer());
    rendition_->join({outputs.engine, nullptr, outputs.midi, outputs.preparing}, {now, now}, previous.get());
}

void KeyboardPlayer::forgetKeys() {
    inputs_.clear();
    keysAndPedal_.reset();
}

void KeyboardPlayer::reset() {
    rendition_.reset();
    inputs_.clear();
}

void KeyboardPlayer::setInstrument(Symbol instrument) {
    instrument_ = instrument;
    if (rendition_)
        rendition_->performer().setKeyboardInstrument(instrument);
}

void KeyboardPlayer::take(Input input, TimePosition now) {
    const bool isKey = input.isKey();
    if (!rendition_ || (!isKey && !input.moves(Control::Sustain)))
        return;
    rendition_->advanceTo(now);
    inputs_.push_back({rendition_->answer(input), input});
    keysAndPedal_[isKey ? input.number : pedalBit] =
        isKey ? input.kind == Input::Kind::KeyDown : input.value >= pedalHalfWay;
    if (keysAndPedal_.none())
        inputs_.clear();
}

} // namespace talea::audio
