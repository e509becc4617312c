#include "core/exchange/midi/midi_export.h"
#include "core/exchange/midi/midi_import.h"
#include "core/perform/listing.h"
#include "core/source/files.h"
#include "tests/support/measure.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <cmath>
#include <random>
#include <set>

namespace talea::midi {
namespace {

constexpr int ticks = 960;

/// Builds a track. Times are in beats.
struct Part {
    Part& send(double beat, Status status, int first, int second = 0) {
        events.push_back({std::llround(beat * ticks), status, channel, first, second});
        return *this;
    }
    Part& key(double beat, double beats, int number) {
        return send(beat, Status::NoteOn, number, 100).send(beat + beats, Status::NoteOff, number);
    }
    Part& control(double beat, int number, int value) { return send(beat, Status::Control, number, value); }
    Part& bend(double beat, int amount) {
        return send(beat, Status::Bend, (bendCentre + amount) & 127, (bendCentre + amount) >> 7);
    }
    Part& parameter(int number, int value) {
        return control(0, 101, 0).control(0, 100, number).control(0, 6, value);
    }
    Part& exclusive(const char* hex) {
        events.push_back({.status = Status::Exclusive, .data = QByteArray::fromHex(hex).toStdString()});
        return *this;
    }
    Part& meta(double beat, Meta type, const std::string& data) {
        events.push_back(Event::meta(std::llround(beat * ticks), type, data));
        return *this;
    }
    Part& on(int number) {
        channel = number;
        return *this;
    }

    Track events;
    int channel = 0;
};

std::string bytesOf(std::vector<Part> parts) {
    File file;
    for (Part& part : parts) {
        std::ranges::stable_sort(part.events, {}, &Event::tick);
        file.tracks.push_back(part.events);
    }
    return toBytes(file);
}

File loaded(const std::string& bytes) {
    const QTemporaryDir folder;
    const std::string path = folder.filePath("x.mid").toStdString();
    writeFile(path, bytes);
    return load(path);
}

Piece imported(std::vector<Part> parts) {
    return toPiece(loaded(bytesOf(std::move(parts))));
}

File exported(const Project& project, Problems& warnings) {
    const ProgramPtr program = test::compiled(project);
    const Listing listing = listNotes(program, {.tones = Tones::Describe}, {}, {1000}, 100'000);
    return loaded(toBytes(toFile(
        {program->project(), listing.notes, listing.end.value(), listing.clock, listing.signs}, warnings)));
}

ClipAsset exportedAndImported(const Project& project) {
    Problems warnings;
    return toPiece(exported(project, warnings)).clip;
}

ClipAsset exportedAndImported(const std::string& sound) {
    return exportedAndImported(test::projectOf("define main is " + sound + ";"));
}

Project projectWith(const ClipAsset& clip) {
    Project project;
    project.add("clip", clip);
    return project;
}

QString lanesOf(const ClipPart& part) {
    QStringList lanes;
    for (const auto& [control, points] : part.lanes) {
        QString text = QString::number(static_cast<int>(control)) + ':';
        for (const auto& [beat, value] : points)
            text += QString(" %1=%2").arg(beat.count.toDouble(), 0, 'g', 4).arg(value, 0, 'g', 3);
        lanes << text;
    }
    return lanes.join("; ");
}

QString keysOf(const ClipAsset& clip) {
    QStringList keys;
    for (const ClipNote& note : clip.notes)
        keys << QString("%1+%2 %3 v%4")
                    .arg(note.beat.count.toDouble())
                    .arg(note.beats.count.toDouble())
                    .arg(note.pitch, 0, 'g', 4)
                    .arg(note.voice);
    return keys.join(", ");
}

QString toldIn(const Problems& problems) {
    QString all;
    for (const Problem& problem : problems)
        all += QString::fromStdString(problem.message) + '\n';
    return all;
}

class MidiTest : public QObject {
    Q_OBJECT

private slots:
    void bothHandsGetThePedalOfTheirChannel() {
        const ClipAsset clip = imported({Part().key(0, 1, 72), Part()
                                                                   .key(0, 1, 48)
                                                                   .control(0, 64, 127)
                                                                   .control(2, 64, 0)
                                                                   .control(2, 64, 127)
                                                                   .control(3, 121, 0)})
                                   .clip;
        QCOMPARE(keysOf(clip), "0+1 72 v1, 0+1 48 v2");
        QCOMPARE(lanesOf(clip.parts[0]), "64: 0=127 2=0 2.005=127 3=0");
        QVERIFY(clip.parts[0].lanes == clip.parts[1].lanes);
        QCOMPARE(clip.parts[0].program, 0);
    }

    void aBendThatMovesIsALaneAndOneThatStandsIsAPitch() {
        const ClipAsset scoop =
            imported({Part().parameter(0, 12).bend(0, -4096).bend(0.25, 0).key(0, 1, 69)}).clip;
        QCOMPARE(keysOf(scoop), "0+1 69 v1");
        QCOMPARE(lanesOf(scoop.parts[0]), "128: 0=-6 0.25=0");
        QCOMPARE(keysOf(imported({Part().bend(0, 2048).key(0, 1, 69)}).clip), "0+1 69.5 v1");
    }

    void tuningsGoIntoThePitches() {
        QCOMPARE(keysOf(imported({Part().parameter(1, 96).parameter(2, 62).key(0, 1, 69)}).clip),
                 "0+1 67.5 v1");
        QCOMPARE(keysOf(imported({Part()
                                      .exclusive("7e7f0808000001404040403240404040404040f7")
                                      .key(0, 1, 64)
                                      .key(1, 1, 65)})
                            .clip),
                 "0+1 63.86 v1, 1+1 65 v1");
    }

    void anMpeZoneIsOneVoiceWhoseNotesBend() {
        const ClipAsset clip = imported({Part()
                                             .parameter(6, 15)
                                             .control(0, 64, 127)
                                             .on(1)
                                             .key(0, 2, 60)
                                             .bend(1, 2048)
                                             .on(9)
                                             .key(0, 2, 64)
                                             .send(1, Status::Pressure, 127)})
                                   .clip;
        QCOMPARE(keysOf(clip), "0+2 60 v1, 0+2 64 v1");
        QCOMPARE(lanesOf(clip.parts[0]), "64: 0=127");
        QCOMPARE(clip.notes[0].bend.back(), (NotePoint{1, 12}));
        TALEA_COMPARE_NEAR(clip.notes[1].swell.back().value, 6.02, 0.01);
    }

    void drumsAreWhereTheSystemPutsThem() {
        const auto isDrums = [](const Part& part) {
            return imported({Part(part).key(1, 1, 36)}).clip.parts.at(0).drums;
        };
        QVERIFY(isDrums(Part()
                            .exclusive("4110421240121502"
                                       "17f7")
                            .on(1)));
        QVERIFY(!isDrums(Part()
                             .exclusive("4110421240101500"
                                        "1bf7")
                             .on(9)));
        QVERIFY(isDrums(Part().exclusive("43104c00007e00f7").on(2).control(0, 0, 127)));
        QVERIFY(!isDrums(Part().on(2).control(0, 0, 127)));
    }

    void portsKeepChannelsApartAndAllNotesOffEndsOne() {
        const ClipAsset clip =
            imported({Part().send(0, Status::NoteOn, 60, 90).control(1, 123, 0).control(0, 7, 50),
                      Part().meta(0, Meta::Port, "\1").key(0, 3, 60)})
                .clip;
        QCOMPARE(keysOf(clip), "0+1 60 v1, 0+3 60 v2");
        QCOMPARE(lanesOf(clip.parts[1]), "");
    }

    void whatIsLeftOutIsListed() {
        const QString told = toldIn(imported({Part()
                                                  .key(0, 9, 60)
                                                  .send(5, Status::KeyPressure, 60, 9)
                                                  .exclusive("7d01f7")
                                                  .control(0, 99, 1)
                                                  .control(0, 6, 1)})
                                        .warnings);
        QVERIFY2(told.contains("single keys") && told.contains("System-exclusive") &&
                     told.contains("Parameters"),
                 qPrintable(told));
        QCOMPARE(toldIn(imported({Part().exclusive("7e7f0901f7").parameter(0, 2).key(0, 1, 60)}).warnings),
                 "");
    }

    void aCountOrALengthThatIsSlightlyOffIsMended() {
        const std::string whole = bytesOf({Part().key(0, 1, 60), Part().on(1).key(1, 1, 62)});
        for (const std::size_t place : {std::size_t{11}, whole.find("MTrk") + 7, whole.rfind("MTrk") + 7}) {
            for (const int error : {-1, 1, 2}) {
                std::string bytes = whole;
                bytes[place] = static_cast<char>(bytes[place] + error);
                const Piece piece = toPiece(loaded(bytes));
                QCOMPARE(keysOf(piece.clip), "0+1 60 v1, 1+1 62 v2");
                QVERIFY(toldIn(piece.warnings).contains("claims"));
            }
        }
        QVERIFY_THROWS_EXCEPTION(Fault, loaded(whole.substr(0, whole.size() - 6)));
    }

    void whatComesInGoesOutTheSame() {
        std::mt19937 random(7);
        const auto upTo = [&](int count) { return static_cast<int>(random() % count); };
        for (int round = 0; round < 20; ++round) {
            std::vector<Part> parts{Part()
                                        .meta(0, Meta::Meter, {3, 2, 24, 8})
                                        .meta(3, Meta::Key, {-3, 1})
                                        .meta(6, Meta::Marker, "Brücke")};
            for (int channel = 7; channel < 11; ++channel) {
                Part& part = parts.emplace_back()
                                 .on(channel)
                                 .meta(0, Meta::TrackName, std::to_string(channel))
                                 .meta(1, Meta::Lyric, "la");
                part.send(0, Status::Program, upTo(128))
                    .bend(0, 0)
                    .bend(0.125, 1024)
                    .key(0, 1, 30)
                    .key(16, 1, 30);
                for (const int number : {1, 7, 10, 11, 64})
                    part.control(0, number, 5);
                for (int beat = 1; beat < 16; ++beat)
                    part.key(beat, 0.25 * (1 + upTo(4)), 40 + upTo(40))
                        .control(beat + 0.5, std::array{1, 7, 10, 11, 64}.at(upTo(5)), upTo(128))
                        .bend(beat + 0.125, 1024 * (upTo(9) - 4));
                part.control(16.5, 64, 0);
            }
            const ClipAsset first = imported(parts).clip;
            const ClipAsset second = exportedAndImported(projectWith(first));
            QCOMPARE(keysOf(second), keysOf(first));
            for (std::size_t part = 0; part < first.parts.size(); ++part) {
                QCOMPARE(lanesOf(second.parts.at(part)), lanesOf(first.parts[part]));
                QCOMPARE(second.parts[part].program, first.parts[part].program);
            }
            QVERIFY(std::ranges::is_permutation(second.signs, first.signs));
        }
    }

    void changesOfProgramStayInOneVoice() {
        const ClipAsset clip = exportedAndImported(projectWith(imported({Part()
                                                                             .send(0, Status::Program, 40)
                                                                             .key(0, 1, 60)
                                                                             .control(1, 0, 8)
                                                                             .send(1, Status::Program, 24)
                                                                             .key(1, 1, 60)})
                                                                   .clip));
        QCOMPARE(clip.parts.size(), 1U);
        QCOMPARE(clip.parts[0].presetAt({0}), (Preset{40, 0}));
        QCOMPARE(clip.parts[0].presetAt({1}), (Preset{24, 8}));
    }

    void marksGoOut() {
        const ClipAsset clip = exportedAndImported(
            R"(with(Strings, [ pedalled(note(60, 1)) | pedalled(note(60, 1)) | pizz(note(62, 1)) |
            slur([ note(64, 1) | note(64, 1) ]) | hairpin(40, 80, note(65, 2)) ]))");
        QCOMPARE(clip.parts.size(), 1U);
        QVERIFY2(lanesOf(clip.parts[0]).contains("64: 0=127 1=0 1.005=127 2=0"),
                 qPrintable(lanesOf(clip.parts[0])));
        QCOMPARE(clip.parts[0].presetAt({2}).program, 45);
        QCOMPARE(clip.parts[0].presetAt({3}).program, 48);
        QCOMPARE(clip.notes[3].beats, Beats{1});
        QCOMPARE(clip.notes[5].velocity, 80);
        const ControlLane& swell = *findLane(clip.parts[0].lanes, Control::Expression);
        QCOMPARE(swell.valueAt({5}), 64);
        TALEA_COMPARE_NEAR(swell.valueAt({6}).value(), 95, 1);
    }

    void aWideBendWidensItsRangeAndMovesNoOtherNote() {
        const ClipAsset clip = exportedAndImported("[ bend(pwl(0, 0, 1, 7), note(69, 2)) ; note(45, 2) ]");
        QVERIFY(clip.notes.at(0).bend.empty() && clip.notes[0].pitch == 45);
        TALEA_COMPARE_NEAR(clip.notes.at(1).bend.back().value, 7, 0.01);
    }

    void oneKeyHeldTwiceKeepsBothLengths() {
        QCOMPARE(keysOf(exportedAndImported("[ note(60, 4) ; note(60, 1) @ 1 ]")), "0+4 60 v1, 1+1 60 v1");
    }

    void manyPartsGoToFurtherPorts() {
        std::string sound = "[ rest(0)";
        for (int voice = 1; voice <= 40; ++voice)
            sound +=
                QString("; with(GeneralMidi(program: %1), note(60, 1, voice: %1))").arg(voice).toStdString();
        const ClipAsset clip = exportedAndImported(sound + "]");
        QCOMPARE(clip.parts.size(), 40U);
        for (const ClipPart& part : clip.parts)
            QCOMPARE(part.program, part.voice);
    }

    void aTrackHasItsLevelPanAndProgram() {
        const ClipAsset clip = exportedAndImported(test::projectFrom(R"(
clip = [{ name = "c", beats = 1, notes = [{ beat = 0, beats = 1, pitch = 60 }] }]
[[arrangement]]
name = "piece"
buses = [{ name = "group", level = -6 }]
tracks = [{ instrument = "GeneralMidi", settings = [{ name = "program", value = 71 }], level = -6, pan = -0.5, bus = "group", clips = [{ clip = "c", start = 0, beats = 1 }] }])"));
        QCOMPARE(lanesOf(clip.parts.at(0)), "7: 0=50; 10: 0=32");
        QCOMPARE(clip.parts[0].program, 71);
    }

    void everyRowOfAPatternHasAKey() {
        Problems warnings;
        const ClipAsset clip = toPiece(exported(test::projectFrom(R"(
[[pattern]]
name = "p"
rows = [{ instrument = "kick", steps = "X" }, { instrument = "Bell", steps = "X" }, { instrument = "Harp", steps = "X", key = 80 }])"),
                                                warnings))
                                   .clip;
        std::set<double> keys;
        for (const ClipNote& note : clip.notes)
            keys.insert(note.pitch);
        QCOMPARE(keys, (std::set<double>{36, 37, 80}));
        QVERIFY2(toldIn(warnings).contains("Bell 37"), qPrintable(toldIn(warnings)));
    }
};

} // namespace

TALEA_SUITE(MidiTest)

} // namespace talea::midi

#include "midi_test.moc"
