#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTest>

#include <malloc.h>
#include <set>

namespace talea {
namespace {

/// Keeps what the engine would be told.
struct VoiceLog final : EventSink {
    struct Update {
        NoteId note;
        double time;
        double value;
        bool operator==(const Update&) const = default;
    };

    void start(const Note& note, const patch::Tone& tone) override {
        notes.push_back(note);
        tones.push_back(tone);
    }
    void release(NoteId /*note*/, TimePosition /*time*/, BeatPosition /*beat*/) override {}
    void update(NoteId note, TimePosition time, std::uint32_t /*slot*/, double value) override {
        updates.push_back({note, time.count, value});
    }
    void report(const Problem& problem) override { problems.push_back(problem); }

    explicit VoiceLog(const std::string& score, double seconds = 100) {
        Performer(test::compiled(score), {}, *this).advanceTo({seconds});
    }

    bool hasValue(std::size_t tone, double value) const {
        return std::ranges::count(tones.at(tone).values, value) > 0;
    }

    std::vector<Note> notes;
    std::vector<patch::Tone> tones;
    std::vector<Update> updates;
    Problems problems;
};

struct Unheeded final : EventSink {
    void start(const Note& /*note*/, const patch::Tone& /*tone*/) override { ++notes; }
    void release(NoteId /*note*/, TimePosition /*time*/, BeatPosition /*beat*/) override {}
    void report(const Problem& problem) override { throw Fault(problem); }
    int notes = 0;
};

const std::string steerable = R"(
class Inner(Instr):
    def patch(_a:a):
        osc(_a:a)

class Outer(Instr):
    def patch(hz, cutoff = 900):
        lowpass(Inner(_freq:hz), _co:cutoff)
    on _key(k):
        set(_freq, step_to_hz(k))
    on _nudge(by):
        set(_total, _total + by)
        set(_co, cutoff + _total)
)";

} // namespace

class PerformerTest : public QObject {
    Q_OBJECT

    using Updates = std::vector<VoiceLog::Update>;

private slots:
    void aSeedGivesTheNotesThatItAlwaysGave() {
        const std::string score =
            "define step(p) is [ note(p, choose(1, 2)) | step(p + floor(random(-3, 4))) ];\n"
            "define main is [ repeat i from 1 to 3 in note(floor(random(40, 50)), 1) | step(60) ];";
        Project project = test::projectOf(score);
        QCOMPARE(test::summaryOf(test::notesOf(test::compiled(project), {}, TimePosition{9})),
                 "0+1 45, 1+1 40, 2+1 47, 3+2 60, 5+1 57, 6+1 55, 7+1 52, 8+2 49");
        project.seed = Seed{2};
        QCOMPARE(test::summaryOf(test::notesOf(test::compiled(project), {}, TimePosition{9})),
                 "0+1 44, 1+1 46, 2+1 45, 3+2 60, 5+1 63, 6+2 66, 8+2 65");
    }

    void anEditElsewhereLeavesRandomChoicesAlone() {
        const auto pitches = [](const std::string& main) {
            std::vector<double> found;
            for (const Note& note : test::notesOf(test::compiled(
                     "define r is repeat i from 1 to 6 in note(random(60, 72), 1);\ndefine main is " + main +
                     ";")))
                if (*note.pitch >= 60)
                    found.push_back(*note.pitch);
            return found;
        };
        QCOMPARE(pitches("[ rest(1) ; r ]"),
                 pitches("[ repeat i from 1 to 9 in note(random(1, 9), 1) ; r ]"));
        QCOMPARE(pitches("seeded(5, r)"), pitches("[ rest(2) | [ nil ; seeded(5, r) ] ]"));
        QVERIFY(pitches("seeded(5, r)") != pitches("seeded(6, r)"));
    }

    void aFaultLeavesTheRestPlaying() {
        const VoiceLog log("define main is [ note(60, 1) | note(61, -1) | note(62, 1) ; note(48, 1) @ 3 ];");
        QCOMPARE(test::summaryOf(log.notes), "0+1 60, 1+1 62, 3+1 48");
        QCOMPARE(log.problems.size(), 1U);
    }

    void aBranchingRunawayLeavesTheRestPlaying() {
        const VoiceLog log("define fork is [ fork ; fork ];\ndefine main is [ fork ; note(48, 1) @ 3 ];");
        QCOMPARE(test::summaryOf(log.notes), "3+1 48");
        QVERIFY(!log.problems.empty());
    }

    void endlessScoresHoldNoMoreMemoryLater_data() {
        QTest::addColumn<QString>("score");
        QTest::newRow("sequence") << "define main is [ note(60, 0.01) | main ];";
        QTest::newRow("collection")
            << "define m is [ note(60, 0.01) ; m @ 0.01 ];\ndefine main is [ m | rest(1) ];";
        QTest::newRow("until") << "define cue is nil;\ndefine main is do [ note(60, 0.01) | cue | rest(1) ] "
                                  "until cue then main;";
        QTest::newRow("effect") << "define main is [ reverb(note(60, 0.01)) | main ];";
        QTest::newRow("cycle") << "define main is cycle(0.01, forever(note(60, 1)));";
    }

    void endlessScoresHoldNoMoreMemoryLater() {
        QFETCH(QString, score);
        Unheeded sink;
        Performer performer(test::compiled(score.toStdString()), {}, sink);
        performer.advanceTo({30});
        const std::size_t early = mallinfo2().uordblks;
        performer.advanceTo({230});
        QVERIFY(sink.notes >= 22'999);
        QVERIFY(mallinfo2().uordblks < early + 300'000);
    }

    void aPiecePastTheLimitIsRefusedBeforeAnyNote() {
        int notes = 0;
        QVERIFY_THROWS_EXCEPTION(Fault, forEachNote(test::compiled("define main is forever(note(60, 60));"),
                                                    {}, std::nullopt, [&](const Note&) { ++notes; }));
        QCOMPARE(notes, 0);
    }

    void writtenBeatsStayExactUnderAWarp() {
        const std::vector<Note> notes = test::notesOf(test::compiled(
            "define main is tempo(pwl(0, 50, 100, 90), repeat i from 1 to 700 in note(60, 1/7));"));
        QVERIFY(notes.back().beat.count == Number::ratio(699, 7));
        QVERIFY(notes.back().beat.count.isExact());
    }

    void notesOfOneStructureShareAPlan() {
        const VoiceLog log("class P(Instr):\n    def patch(hz, n = 1):\n        if n > 1 then osc(hz) + "
                           "osc(hz * n) else osc(hz) * pwl(0, hz, 1, 0)\n"
                           "define main is with(P, [ note(69, 1) | note(81, 1) | note(69, 1, n: 2) | "
                           "note(69, 1, n: 3) | note(57, 1) ]);");
        QCOMPARE(log.tones[0].plan, log.tones[1].plan);
        QCOMPARE(log.tones[2].plan, log.tones[3].plan);
        QCOMPARE(log.tones[0].plan, log.tones[4].plan);
        QVERIFY(*log.tones[0].plan != *log.tones[2].plan);
        QVERIFY(log.hasValue(1, 880) && log.hasValue(3, 1320) && log.hasValue(4, 220));
    }

    void eachNoteOfAPatchDrawsItsOwnRandomNumber() {
        const VoiceLog log("class P(Instr):\n    def patch():\n        osc(random(100, 200))\ndefine main is "
                           "with(P, repeat i from 1 to 9 in note(60, 1));");
        std::set<std::vector<double>> values;
        for (const patch::Tone& tone : log.tones)
            values.insert(tone.values);
        QCOMPARE(values.size(), 9U);
    }

    void aValueUsedTwiceIsComputedOnce() {
        const VoiceLog log("define main is let n = noise() in sound(n * n + n, 1);");
        QCOMPARE(std::ranges::count(log.tones[0].plan->nodes, patch::Op::Noise, &patch::Node::op), 1);
    }

    void updatesFollowMarksAndHandlers() {
        const VoiceLog log(steerable + "define main is let a = Outer(100) in [ sound(a, 9) ; set(a, _freq, "
                                       "200) @ 1 ; set(a, _key, 69) @ 2 ;"
                                       "set(a, _nudge, 10) @ 3 ; set(a, _nudge, 5) @ 4 ];");
        const NoteId note = log.notes[0].id;
        QCOMPARE(log.updates, (Updates{{note, 1, 200}, {note, 2, 440}, {note, 3, 910}, {note, 4, 915}}));
    }

    void anUpdateReachesOnlyTheNamedPartOfAVoice() {
        const VoiceLog log(steerable + "define main is let a = Outer(100) in let b = Outer(300) in [ sound(a "
                                       "+ b, 9) ; set(b, _freq, 5) ];");
        QVERIFY(log.hasValue(0, 100) && log.hasValue(0, 5) && !log.hasValue(0, 300));
    }

    void settingAPatchReachesSoundingAndLaterNotes() {
        const VoiceLog log(
            steerable +
            "define main is [ with(Outer, [ note(60, 2) | note(60, 2) ]) ; set(Outer, _co, 50) @ 1 ];");
        QCOMPARE(log.updates, (Updates{{log.notes[0].id, 1, 50}}));
        QVERIFY(log.hasValue(0, 900) && log.hasValue(1, 50));
    }

    void automationFollowsItsSignal() {
        const VoiceLog log(
            steerable + "define main is automate(_co, pwl(0, 100, 2, 300), with(Outer, note(60, 3) @ 1));");
        QVERIFY(log.hasValue(0, 200));
        QCOMPARE(log.updates.back().value, 300);
        QVERIFY(std::ranges::all_of(log.updates, [](const auto& update) {
            return std::abs(update.value - std::min(300.0, 100 + 100 * update.time)) < 1e-6;
        }));
    }

    void aBrokenSourceKeepsItsLastGoodVersion() {
        Project project = test::projectOf("define tune is note(60, 1);");
        const AssetId first = project.assets.front()->id;
        const AssetId second = project.add("other", ScoreAsset{"define main is tune;"});
        const ProgramPtr good = test::compiled(project);
        const auto notesAfter = [&](AssetId edited, const std::string& text) {
            Project changed = project;
            changed.setText(edited, text);
            const ProgramPtr program = test::compiled(changed, good);
            return hasErrors(program->problems()) && program->isStale(edited)
                       ? test::summaryOf(listNotes(program, {}, {}, {9}, 9).notes)
                       : "not stale";
        };
        QCOMPARE(notesAfter(first, "define tune is note(62, "), "0+1 60");
        QCOMPARE(notesAfter(second, "define main is tnue;"), "0+1 60");
        // The edited source is sound in itself, but breaks the other.
        QCOMPARE(notesAfter(first, "define melody is note(62, 1);"), "0+1 60");
    }

    void aWindowOfAnEndlessPieceHasTheNotesThatSoundInIt() {
        const Listing listing =
            listNotes(test::compiled("define main is forever(note(60, 2));"), {}, {101}, {105}, 100);
        QCOMPARE(test::summaryOf(listing.notes), "100+2 60, 102+2 60, 104+2 60");
        QVERIFY(!listing.end);
    }

    void cancellingStopsAnEvaluation() {
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, listNotes(test::compiled("define main is note(60, 1);"),
                                                      {.cancel = stop.get_token()}, {}, {1}, 1));
    }
};

TALEA_SUITE(PerformerTest)

} // namespace talea

#include "performer_test.moc"
