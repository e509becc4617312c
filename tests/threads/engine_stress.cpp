// Gives an engine orders of every kind while another thread renders and a third reads its meters.
// ThreadSanitizer finds the races; this program checks that every tone comes back just once.
#include "audio/engine/engine.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstdio>
#include <random>
#include <thread>

namespace talea::stress {

using patch::Op;

constexpr int noteCount = 3000;

/// A new plan each time, as after an edit: a source, through one processor, under an envelope.
patch::Tone toneOf(Op source, Op processor, patch::Wave wave) {
    patch::Plan plan;
    patch::Tone tone;
    const auto add = [&](patch::Node node) {
        plan.nodes.push_back(std::move(node));
        return static_cast<patch::NodeIndex>(plan.nodes.size() - 1);
    };
    const auto number = [&](double value, Op op = Op::Constant) {
        tone.values.push_back(value);
        return add({.op = op, .slot = static_cast<std::uint32_t>(tone.values.size() - 1)});
    };
    const patch::NodeIndex hz = number(300, Op::Control);
    const patch::NodeIndex sound =
        source == Op::Bus ? add({source})
                          : add({.op = source, .wave = wave, .inputs = {hz, number(0.1), number(0.5)}});
    const patch::NodeIndex processed =
        processor == Op::Meter
            ? add({.op = processor, .inputs = {sound, sound, number(1)}})
            : add({.op = processor, .inputs = {sound, number(0.01), number(0.5), number(0.01)}});
    const patch::NodeIndex envelope =
        add({.op = Op::Adsr, .inputs = {number(0.001), number(0.001), number(0.5), number(0.005)}});
    plan.left = plan.right = add({.op = Op::Multiply, .inputs = {processed, envelope}});
    tone.plan = std::make_shared<const patch::Plan>(plan);
    return tone;
}

bool survives(audio::EngineOptions options) {
    audio::Engine engine(options);
    std::atomic<bool> isFinite = true;
    std::atomic<bool> hasSounded = false;
    const std::jthread renderer([&](const std::stop_token& stop) {
        std::array<float, 2 * 96> frames{};
        while (!stop.stop_requested()) {
            engine.render(frames);
            isFinite = isFinite && std::isfinite(frames[0]);
            hasSounded = hasSounded || frames[0] != 0;
            std::this_thread::yield();
        }
    });
    const std::jthread viewer([&](const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            engine.readMeters();
            engine.readProbe(256);
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
    });

    std::vector<int> returns(noteCount);
    const auto collectDownTo = [&](std::size_t most) {
        do {
            for (const audio::EndedTone& tone : engine.collect())
                ++returns[static_cast<std::size_t>(tone.note)];
            std::this_thread::yield();
        } while (engine.tonesUnderWay() > most);
    };
    std::mt19937 random(1);
    patch::BusId bus{};
    for (int n = 0; n < noteCount; ++n) {
        const bool readsBus = n % 20 == 0;
        patch::Tone tone =
            toneOf(readsBus ? Op::Bus : std::array{Op::Osc, Op::Osc, Op::Pluck, Op::Noise}[random() % 4],
                   std::array{Op::Lowpass, Op::Delay, Op::Meter}[random() % 3],
                   static_cast<patch::Wave>(random() % 4));
        if (readsBus) {
            tone.buses = {bus = static_cast<patch::BusId>(n + 1)};
        } else if (random() % 2 == 0) {
            tone.destination = bus;
            tone.depth = 1;
        }
        const FramePosition soon = engine.now() + Frames{static_cast<std::int64_t>(random() % 800) - 100};
        engine.start(static_cast<NoteId>(n), tone, {soon, {0.02}});

        const auto earlier = static_cast<NoteId>(std::max(0, n - static_cast<int>(random() % 50)));
        switch (random() % 8) {
        case 0: engine.release(earlier, soon); break;
        case 1: engine.fadeOut(earlier, soon, {0.002}); break;
        case 2: engine.probe(tone.plan, tone.plan->left); break;
        default: engine.update(earlier, soon, 0, 100.0 + random() % 900);
        }
        if (n % 1000 == 999)
            n % 2000 == 999 ? engine.releaseAll() : engine.silenceAll();
        collectDownTo(200);
    }
    collectDownTo(0);
    return isFinite && hasSounded && std::ranges::count(returns, 1) == noteCount;
}

/// As an export does: the orders for the next round are given while this one is rendered.
bool survivesPipelining() {
    constexpr int roundLength = 1024;
    constexpr int notesInRound = 40;
    audio::Engine engine({.pace = audio::Pace::Offline, .threads = 3});
    std::array<float, 2 * roundLength> frames{};
    int started = 0;
    std::size_t returned = 0;
    for (int round = 1; started < noteCount || engine.tonesUnderWay() > 0; ++round) {
        engine.render(frames, [&] {
            for (int i = 0; i < notesInRound && started < noteCount; ++i)
                engine.start(static_cast<NoteId>(started++), toneOf(Op::Osc, Op::Lowpass, patch::Wave::Sine),
                             {{round * roundLength + i}, {0.02}});
        });
        returned += engine.collect().size();
    }
    return returned == noteCount;
}

} // namespace talea::stress

int main() {
    using talea::audio::Pace;
    const bool passed = talea::stress::survives({.pace = Pace::Live}) &&
                        talea::stress::survives({.pace = Pace::Offline, .threads = 3}) &&
                        talea::stress::survivesPipelining();
    std::puts(passed ? "Every voice came back once."
                     : "A voice was lost, came back twice, or sounded wrong.");
    return passed ? 0 : 1;
}
