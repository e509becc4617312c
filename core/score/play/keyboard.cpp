#include "core/score/play/keyboard.h"

#include "core/pattern/grid_edits.h"
#include "core/score/play/tracks.h"
#include "core/score/tones/instrument.h"

namespace talea::score {
namespace {

constexpr int sustainPedal = 64;

/// Sustain, sostenuto and soft are pedals 1, 2 and 3. Any other controller gives 0.
int pedalOf(int controller) {
    return controller == sustainPedal ? 1 : controller == 66 ? 2 : controller == 67 ? 3 : 0;
}

/// A grid serves as a kit. This is the one hit that a key plays on it; it has no rows if the key has no pad.
TrackPtr padHit(const pattern::Track& kit, Input input) {
    std::vector<std::string_view> instruments;
    instruments.reserve(kit.rows.size());
    for (const pattern::Row& row : kit.rows)
        instruments.push_back(row.instrument.name());
    pattern::Track hit;
    if (const std::optional<int> pad = padRow(instruments, input.number)) {
        const pattern::Row& row = kit.rows[*pad];
        hit.rows.push_back({.instrument = row.instrument,
                            .effects = row.effects,
                            .pattern = {{static_cast<float>(input.value)}},
                            .step = row.step,
                            .key = row.key});
    }
    return std::make_shared<const pattern::Track>(std::move(hit));
}

} // namespace

void Keyboard::take(Input input) {
    if (input.number < 0 || input.number >= keyCount)
        return;
    if (input.kind == Input::Kind::Control) {
        if (options_.scoreTakesControls)
            invoke(Symbol("control"), {Number(input.number), Number(input.value)});
        if (options_.scoreTakesControls && pedalOf(input.number) > 0 && input.value >= pedalHalfWay)
            invoke(Symbol("pedal"), {Number(pedalOf(input.number))});
        isPedalDown_ = input.number == sustainPedal ? input.value >= pedalHalfWay : isPedalDown_;
        for (int key = 0; key < keyCount && !isPedalDown_; ++key)
            if (!held_[key])
                release(key);
        return;
    }
    const bool isDown = input.kind == Input::Kind::KeyDown;
    // A key that another channel has struck again is that channel's to let go.
    if (!input.isKey() ||
        (!isDown && !options_.scoreTakesKeys && channels_.at(input.number) != input.channel))
        return;
    channels_.at(input.number) = input.channel;
    held_[input.number] = isDown;
    if (options_.scoreTakesKeys)
        invoke(Symbol(isDown ? "keydown" : "keyup"), {Number(input.number), Number(input.value)});
    else if (isDown)
        press(input);
    else if (!isPedalDown_)
        release(input.number);
}

void Keyboard::releaseAll() {
    for (int key = 0; key < keyCount; ++key)
        if (held_[key])
            take({Input::Kind::KeyUp, key, 0, channels_.at(key)});
    if (isPedalDown_)
        take({Input::Kind::Control, sustainPedal, 0});
}

Context Keyboard::present() {
    Context context = root_;
    context.environment.follow(context.environment.endAt(scheduler_.now()));
    context.key = context.key.child("input").child(inputs_++);
    return context;
}

void Keyboard::invoke(Symbol name, std::vector<Value> arguments) {
    const Global* handler = scheduler_.evaluator().materials().names->find(name, Use::Called);
    const Definition* definition = handler->definition;
    scheduler_.announce(name, arguments);
    if (definition && definition->function) {
        // The handler's body is entered directly, since the event has been told already, with all its
        // arguments.
        Context context = present();
        for (std::size_t i = 0; i < definition->parameters().size(); ++i) {
            const Parameter& parameter = definition->parameters()[i];
            const Value absent =
                parameter.fallback
                    ? Value(std::make_shared<const Recipe>(parameter.fallback, context.scope, context.key))
                    : Value();
            context.scope =
                withBinding(context.scope, parameter.name, i < arguments.size() ? arguments[i] : absent);
        }
        scheduler_.play(definition->body(), std::move(context), nullptr);
    }
    scheduler_.settle();
}

void Keyboard::press(Input input) {
    release(input.number);
    scheduler_.at(scheduler_.now(), nullptr, [this, input] {
        const Context context = present();
        const Symbol name = options_.instrument;
        for (const Global* asset : scheduler_.evaluator().materials().names->assetsNamed(name)) {
            if (const auto* kit = asset->value.as<TrackPtr>()) {
                playTrack(scheduler_, padHit(**kit, input), context, nullptr);
                return;
            }
        }
        notes_.at(input.number) = scheduler_.ensemble().play(
            context.environment,
            {.pitch = input.number,
             .velocity = input.value,
             .instrument = name.empty()
                               ? nullptr
                               : instrumentNamed(scheduler_.evaluator(), name, context.environment.style()),
             .key = context.key,
             .inflection = {.controls =
                                options_.wheels ? options_.wheels->controlsOf(input.channel) : nullptr}});
    });
    scheduler_.settle();
}

void Keyboard::release(int key) {
    if (const std::optional<NoteId> note = std::exchange(notes_.at(key), std::nullopt)) {
        const End end = root_.environment.endAt(scheduler_.now());
        scheduler_.ensemble().release(*note, end);
        scheduler_.finish(nullptr, end);
    }
}

} // namespace talea::score
