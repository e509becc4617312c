// Gives an engine orders of every kind while another thread renders and a third reads its meters.
// ThreadSanitizer finds the races; this program checks that every voice comes back just once.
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
patch::Voice voiceOf(Op source, Op processor, patch::Wave wave) {
    patch::Plan plan;
    patch::Voice voice;
    const auto add = [&](patch::Node node) {
        plan.nodes.push_back(std::move(node));
        return static_cast<patch::NodeIndex>(plan.nodes.size() - 1);
    };
    const auto number = [&](double value, Op op = Op::Constant) {
        voice.values.push_back(value);
        return add({.op = op, .slot = static_cast<std::uint32_t>(voice.values.size() - 1)});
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
    voice.plan = std::make_shared<const patch::Plan>(plan);
    return voice;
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
            for (const audio::EndedVoice& voice : engine.collect())
                ++returns[static_cast<std::size_t>(voice.note)];
            std::this_thread::yield();
        } while (engine.voicesUnderWay() > most);
    };
    std::mt19937 random(1);
    patch::BusId bus{};
    for (int n = 0; n < noteCount; ++n) {
        const bool readsBus = n % 20 == 0;
        patch::Voice voice =
            voiceOf(readsBus ? Op::Bus : std::array{Op::Osc, Op::Osc, Op::Pluck, Op::Noise}[random() % 4],
                    std::array{Op::Lowpass, Op::Delay, Op::Meter}[random() % 3],
                    static_cast<patch::Wave>(random() % 4));
        if (readsBus) {
            voice.buses = {bus = static_cast<patch::BusId>(n + 1)};
        } else if (random() % 2 == 0) {
            voice.destination = bus;
            voice.depth = 1;
        }
        const FramePosition soon = engine.now() + Frames{static_cast<std::int64_t>(random() % 800) - 100};
        engine.start(static_cast<NoteId>(n), voice, {soon, {0.02}});

        const auto earlier = static_cast<NoteId>(std::max(0, n - static_cast<int>(random() % 50)));
        switch (random() % 8) {
        case 0: engine.release(earlier, soon); break;
        case 1: engine.fadeOut(earlier, soon, {0.002}); break;
        case 2: engine.probe(voice.plan, voice.plan->left); break;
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
    for (int round = 1; started < noteCount || engine.voicesUnderWay() > 0; ++round) {
        engine.render(frames, [&] {
            for (int i = 0; i < notesInRound && started < noteCount; ++i)
                engine.start(static_cast<NoteId>(started++), voiceOf(Op::Osc, Op::Lowpass, patch::Wave::Sine),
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
