#include "audio/live/playback.h"
#include "bench/measures.h"
#include "core/grammar/study/study.h"

#include <thread>

namespace talea::bench {

void measureCallback() {
    constexpr int block = 256;
    constexpr int blocksBetweenEdits = 94;
    audio::Engine engine({});
    audio::MidiSender midi;
    audio::Playback playback(engine, midi, audio::Preparing::Inline);
    Project project;
    project.add("cluster",
                ScoreAsset{"define stack(n) is if n > 0 then [ note(36 + n / 25, 600) ; stack(n - 1) ];\n"
                           "define main is with(Voice, stack(1000));"});
    const AssetId patch = project.add("voice", PatchAsset{});
    ProgramPtr program;
    std::vector<double> times;
    std::vector<double> voices;
    std::array<float, 2 * std::size_t{block}> frames{};
    for (int n = 0; n < 60 * blocksBetweenEdits; ++n) {
        if (n % blocksBetweenEdits == 0) {
            project.setText(patch, "class Voice(Instr):\n    def patch(hz):\n        lowpass(osc(hz, saw), " +
                                       std::to_string(900 + n) + ") * adsr(0.01, 1, 0.5, 0.2) * 0.002\n");
            playback.setProgram(program = Program::compile(project, {program}));
        }
        if (n == 0)
            playback.play({}, {});
        playback.advance(engine.rate().time(engine.now()));
        times.push_back(millisecondsOf(CLOCK_THREAD_CPUTIME_ID, [&] { engine.render(frames); }));
        voices.push_back(engine.readMeters().tones);
    }
    const double allowed = 1000 * engine.rate().seconds({block}).count;
    print("median", 100 * quantile(times, 0.5) / allowed);
    print("99.9th", 100 * quantile(times, 0.999) / allowed);
    print("voices", quantile(voices, 0.5));
    print("most voices", quantile(voices, 1));
}

void measureCancelling() {
    struct Case {
        std::string name;
        std::string rules;
        std::string mapping;
    };
    const auto cycles = [](int count) {
        return "%INITIALIZE\nMAXCYCLES = " + std::to_string(count) + "\n%END\n";
    };
    const std::vector<Case> cases{
        {"16 million tokens", cycles(23) + "[ a -> a, b, a . a, a, b ]", "%MAP a; %END\n%MAP b; %END"},
        {"gaps", cycles(22) + "[ S -> a, c, c, b ] [ a, _, b -> a, _, b, a, c, c, b ]",
         "%MAP a; %END\n%MAP b; %END\n%MAP c; %END"},
        {"3 million notes", "[ S -> #1500# @B (R) ] [ R -> #1000# N ] [ N -> c4, e4 . g4, d4 ]", ""},
        {"an endless routine", "[ S -> a ]",
         "%INTEGER n\n%MAP a; %WHILE 1 = 1 %CYCLE; n = 1 - n; %REPEAT; %END"}};
    for (const Case& each : cases) {
        Project project;
        const AssetId rules = project.add("rules", GrammarAsset{each.rules});
        project.add("rules", MappingAsset{each.mapping});
        const ProgramPtr program = Program::compile(project, {});
        // From the delay to the end of the thread. With no delay, the work is left to finish.
        const auto stopAfter = [&](std::optional<double> milliseconds) {
            std::jthread worker([request = program->request(rules)](const std::stop_token& stop) mutable {
                request.cancel = stop;
                try {
                    const grammar::Study study(std::move(request), nullptr);
                } catch (const Cancelled&) {
                    return;
                }
            });
            std::this_thread::sleep_for(std::chrono::duration<double, std::milli>(milliseconds.value_or(0)));
            return millisecondsOf(CLOCK_PROCESS_CPUTIME_ID, [&] {
                if (milliseconds)
                    worker.request_stop();
                worker.join();
            });
        };
        constexpr int moments = 12;
        const double whole = millisecondsOf(CLOCK_MONOTONIC, [&] { stopAfter({}); });
        double worst = 0;
        for (int moment = 0; moment < moments; ++moment)
            worst = std::max(worst, stopAfter(whole * (moment + 0.5) / moments));
        print(each.name, worst);
    }
}

} // namespace talea::bench
