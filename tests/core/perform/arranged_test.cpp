#include "core/perform/listing.h"
#include "core/score/materials.h"
#include "core/score/play/measure.h"
#include "tests/core/project/kept_project.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTest>

namespace talea {
namespace {

Project oneTrack(const std::string& assets, const std::string& track) {
    return test::projectFrom(assets + "\n[[arrangement]]\nname = 'piece'\ntracks = [{ name = 'a', " + track +
                             " }]");
}

QString heard(const Project& project, const Subject& subject = {}) {
    return test::summaryOf(
        test::notesOf(test::compiled(project), {.subject = subject, .tones = Tones::Skip}, TimePosition{20}));
}

Problems problemsOf(const Project& project) {
    const ProgramPtr program = test::compiled(project);
    return listNotes(program, {}, {}, {20}, 1000).problems;
}

const std::string dice = "grammar = [{ name = 'g', text = '[ S -> #16# c4 . d4 . e4 . f4 . g4 ]' }]";

} // namespace

/// What Talea plays of its own accord: arrangements, clips and auditions.
class ArrangedTest : public QObject {
    Q_OBJECT

private slots:
    void noDefinitionOfTheUsersChangesThem() {
        const Project project = test::keptProject();
        std::string text;
        for (const char* name :
             {"voice",    "part",  "pan",   "with", "track",   "excerpt", "limiter", "seeded",
              "generate", "clip",  "warp",  "loud", "forever", "cycle",   "tuning",  "sound",
              "sample",   "score", "meter", "mult", "C3",      "C5",      "Room2"})
            text += "define " + std::string(name) + " is 1;\n";
        // Without the sources that use those words themselves.
        Project plain = project;
        for (const AssetPtr& asset : project.assets)
            if (asset->as<ScoreAsset>() || asset->as<RecordingAsset>() || asset->as<SoundFileAsset>())
                plain.remove(asset->id);
        Project crowded = plain;
        crowded.add("words", ScoreAsset{text + "define transpose(n, s) is s; define note(a, b) is [];"});
        QVERIFY(heard(plain).count(',') > 10);
        QCOMPARE(heard(crowded), heard(plain));
        for (const AssetPtr& asset : plain.assets)
            QCOMPARE(heard(crowded, {asset->id}), heard(plain, {asset->id}));
    }

    void anyNameIsOnlyAName() {
        const std::string name = "two\nlines \"and\" ” \\ # ;";
        Project project = oneTrack(dice, "clips = [{ grammar = 'g', start = 0, beats = 4 }]");
        const QString before = heard(project);
        ArrangementAsset piece = *project.arrangement()->as<ArrangementAsset>();
        piece.tracks[0].name = name;
        project.setContent(project.arrangement()->id, piece);
        project.replace({piece.tracks[0].clips[0].source, name, project.assets[0]->content});
        QCOMPARE(heard(project), before);
        QCOMPARE(test::notesOf(test::compiled(project)).front().part.name(), name);
    }

    void aClipPlaysItsTakeWhateverItHolds() {
        for (const std::uint64_t seed : {std::uint64_t{7}, std::uint64_t{1} << 63, ~std::uint64_t{0}}) {
            const grammar::Take take{Seed{seed}, {}, {{.label = "a;b\"", .seed = Seed{3}}}};
            Project project = oneTrack(dice, "clips = [{ grammar = 'g', start = 0, beats = 16 }]");
            project.seed = Seed{seed - 1};
            ArrangementAsset piece = *project.arrangement()->as<ArrangementAsset>();
            piece.tracks[0].clips[0].take = take;
            project.setContent(project.arrangement()->id, piece);
            QCOMPARE(heard(project), heard(project, {.asset = project.assets[0]->id, .take = take}));
        }
    }

    void aLoopOfNothingIsSilence() {
        const std::string empty = R"(pattern = [{ name = 'p', rows = [] }]
            clip = [{ name = 'c', beats = 0, notes = [{ beat = 0, beats = 1, pitch = 60 }] }]
            grammar = [{ name = 'g', text = '[ S -> ]' }]
            score = [{ name = 's', text = 'define main is [];' }])";
        for (const std::string source : {"pattern = 'p'", "grammar = 'g'", "score = 's'", "clip = 'c'"})
            QCOMPARE(heard(oneTrack(empty, "clips = [{ " + source + ", start = 1, beats = 8, loop = 0 }]")),
                     source.starts_with("clip") ? "1+1 60" : "");
    }

    void aFaultInTheLibraryIsPlacedAtTheUsersCall_data() {
        QTest::addColumn<QString>("call");
        for (const char* call :
             {"forever(rest(0))", "cycle(-1, note(60, 1))", "sqrt(-1)", "Hall(1, size: \"a\")"})
            QTest::newRow(call) << call;
    }

    void aFaultInTheLibraryIsPlacedAtTheUsersCall() {
        QFETCH(QString, call);
        const std::string text = "define main is [ rest(1) | " + call.toStdString() + " ];";
        const Project project = test::projectOf(text);
        const Problems problems = problemsOf(project);
        QCOMPARE(problems.size(), 1U);
        const Span place = problems.front().span;
        QCOMPARE(place.asset, project.assets.front()->id);
        QCOMPARE(QString::fromStdString(text.substr(place.begin, place.end - place.begin)), call);
    }

    void aFaultOfATrackOrAClipIsPlacedThere_data() {
        QTest::addColumn<QString>("track");
        QTest::addColumn<QString>("place");
        const QString clip = "clips = [{ score = 's', definition = '%1', start = 4, beats = 1 }]";
        QTest::newRow("instrument") << "instrument = 'None', " + clip.arg("tune") << "track a";
        QTest::newRow("insert") << "inserts = ['None'], " + clip.arg("tune") << "track a";
        QTest::newRow("insert with no input") << "inserts = ['noise'], " + clip.arg("tune") << "track a";
        QTest::newRow("definition") << clip.arg("none") << "track a, bar 2";
        QTest::newRow("main") << clip.arg("main") << "track a, bar 2";
    }

    void aFaultOfATrackOrAClipIsPlacedThere() {
        QFETCH(QString, track);
        QFETCH(QString, place);
        const Project project =
            oneTrack("score = [{ name = 's', text = 'define tune is note(60, 1);' }]", track.toStdString());
        const Problems problems = problemsOf(project);
        QCOMPARE(problems.size(), 1U);
        QCOMPARE(QString::fromStdString(placeWithin(project, problems.front().span)), place);
    }

    void aScoreCanPlayTheArrangementAsMain() {
        const Project project =
            oneTrack("clip = [{ name = 'c', beats = 1, notes = [{ beat = 0, beats = 1, pitch = 60 }] }]",
                     "inserts = ['Room'], clips = [{ clip = 'c', start = 1, beats = 1 }]");
        QCOMPARE(heard(project, {.expression = "[ main | transpose(2, reverb(main)) ]"}), "1+1 60, 3+1 62");
    }

    void aPhraseSurvivesEditsThatDoNotTouchIt() {
        Project project = test::projectOf("define lick is note(60, 1); define other is 1;");
        const AssetId score = project.assets.front()->id;
        const AssetId rules = project.add("g", GrammarAsset{"[ S -> lick, c4 ]"});
        ProgramPtr program;
        const auto phrase = [&] {
            program = test::compiled(project, program);
            return program->materials().phrase(program->request(rules));
        };
        const PhrasePtr first = phrase();
        project.setText(score, "define lick is note(72, 1); define other is 2;");
        project.title = "Another";
        QCOMPARE(phrase(), first);
        project.setText(score, "define lick is note(72, 3);");
        QCOMPARE(phrase()->length.count, Number(4));
        project.setText(rules, "[ S -> lick ]");
        QCOMPARE(phrase()->length.count, Number(3));
    }
};

TALEA_SUITE(ArrangedTest)

} // namespace talea

#include "arranged_test.moc"
