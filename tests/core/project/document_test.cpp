#include "core/project/document.h"
#include "core/project/names.h"
#include "core/project/pins.h"
#include "core/shape/shape_edit.h"
#include "core/warp/curve_edit.h"
#include "tests/core/project/kept_project.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

#include <random>

namespace talea {
namespace {

/// Makes the changes that the editors make, to assets of every kind, in a seeded random order.
class RandomEditor {
public:
    explicit RandomEditor(Document& document) : document_(document), stock_(document.project()) {}

    void command() {
        const AssetId id = anyOf(document_.project()).id;
        const std::size_t count = document_.project().assets.size();
        const std::size_t choice = below(20);
        if (choice == 0 && count < 24) {
            addAsset();
        } else if (choice == 1 && count > 12) {
            document_.remove(id);
        } else if (choice == 2) {
            test::faultOf([&] {
                document_.rename(id, (below(2) == 0 ? "name" : "a name ") + std::to_string(below(30)));
            });
        } else if (choice == 3) {
            document_.edit("Settings", [&](Project& project) {
                project.tempo = Number::ratio(std::int64_t(60 + below(400)), 3);
                project.seed = Seed(random_());
                project.masterWarp = project.content<WarpCurve>(id) ? id : project.masterWarp;
            });
        } else if (choice <= 5) {
            document_.beginGesture("Drag");
            for (int move = 0; move < 3; ++move)
                alter(id);
            choice == 4 ? document_.endGesture() : document_.abandonGesture();
        } else {
            alter(id);
        }
    }

private:
    std::size_t below(std::size_t end) { return random_() % end; }
    double between(double low, double high) {
        return std::lerp(low, high, static_cast<double>(below(10'001)) / 10'000);
    }
    const Asset& anyOf(const Project& project) { return *project.assets[below(project.assets.size())]; }

    void addAsset() {
        // As the only asset of a project, it refers to no other.
        Project alone = stock_;
        const AssetId id = anyOf(stock_).id;
        for (const AssetPtr& other : stock_.assets)
            if (other->id != id)
                alone.remove(other->id);
        document_.add(alone.assets.front()->name, alone.assets.front()->content);
    }

    void alter(AssetId id) {
        document_.edit("Edit", [&](Project& project) {
            AssetContent content = project.find(id)->content;
            std::visit([this](auto& kind) { change(kind); }, content);
            project.setContent(id, std::move(content));
            if (project.content<WarpCurve>(id))
                fitPins(project, id, {}, NewPoints::Allowed);
        });
    }

    PointSelection someOf(std::size_t count) {
        PointSelection selection;
        for (std::size_t i = 0; i < count; ++i)
            if (below(3) == 0)
                selection.push_back(i);
        return selection;
    }

    void change(Shape& shape) {
        const std::array transforms{invert, reverse, mirror, mirrorInverted, normalise, removeDc};
        const std::size_t choice = shape.points.size() > 16 ? 0 : below(5);
        if (choice == 0)
            removePoints(shape, someOf(shape.points.size()));
        else if (choice == 1)
            movePoints(shape, someOf(shape.points.size()), {between(-900, 900), between(0, 2)},
                       {between(-900, 900)});
        else if (choice == 2)
            transforms.at(below(transforms.size()))(shape);
        else
            addPoint(shape, between(-100, 4200), between(-100, 4200));
    }

    void change(WarpCurve& curve) {
        const PointSelection selection = someOf(curve.points.size());
        const std::size_t choice = curve.points.size() > 16 ? 0 : below(5);
        if (choice == 0)
            removePoints(curve, selection);
        else if (choice == 1)
            movePoints(curve, selection, {between(-4, 4)}, {between(-0.3, 0.5)});
        else if (choice == 2)
            retimePoints(curve, selection, {between(-4, 4)}, {between(-4, 4)});
        else if (choice == 3)
            smoothCurve(curve, 0, curve.points.size() - 1);
        else
            pointAt(curve, between(0, 32));
    }

    void change(Grid& grid) {
        pattern::Pattern& steps = grid.rows[below(grid.rows.size())].steps;
        pattern::Step& step = steps[below(steps.size())];
        step = step.isHit() ? pattern::Step() : pattern::hit;
    }

    void change(ArrangementAsset& arrangement) {
        ArrangedTrack& track = arrangement.tracks[below(arrangement.tracks.size())];
        track.level = between(-60, 12);
        if (!track.clips.empty())
            track.clips.back().length = {Number::ratio(std::int64_t(1 + below(48)), 12)};
    }

    void change(ClipAsset& clip) { clip.notes[below(clip.notes.size())].pitch = between(0, 127); }
    void change(RecordingAsset& recording) { recording.inputs.back().time.count += between(0, 1); }
    void change(SoundFileAsset& sound) { sound.path.replace_filename(std::to_string(below(100)) + ".wav"); }
    void change(Tuning& tuning) { tuning.cents.front() = between(1, 400); }

    template <class Written>
    void change(Written& written) {
        const std::string_view keys = "ab '\"\\\n#(";
        written.text.insert(below(written.text.size() + 1), 1, keys[below(keys.size())]);
    }

    Document& document_;
    Project stock_;
    std::mt19937_64 random_{1};
};

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT

    static std::string bytesOf(const Document& document) { return writeProject(document.project(), "/"); }

private slots:
    void randomEditsUndoAndRedoToTheSameBytes() {
        const int commands = qEnvironmentVariableIsSet("TALEA_LONG_TESTS") ? 10'000 : 1'500;
        Document document;
        document.reset(test::keptProject());
        RandomEditor editor(document);
        const std::hash<std::string> hash;
        std::vector<std::size_t> states{hash(bytesOf(document))};
        for (int i = 0; i < commands; ++i) {
            editor.command();
            const std::string bytes = bytesOf(document);
            if (hash(bytes) != states.back())
                states.push_back(hash(bytes));
            if (i % 10 == 0)
                QCOMPARE(writeProject(readProject({AssetId::None, "edited", bytes}, "/"), "/"), bytes);
        }
        QVERIFY(std::ssize(states) > commands / 2);
        for (std::size_t i = states.size() - 1; i-- > 0;) {
            document.undo();
            QCOMPARE(hash(bytesOf(document)), states[i]);
        }
        QVERIFY(!document.isModified());
        for (std::size_t i = 1; i < states.size(); ++i) {
            document.redo();
            QCOMPARE(hash(bytesOf(document)), states[i]);
        }
    }

    void typingMergesButNotAcrossASave() {
        Document document;
        const AssetId id = document.add("a", ScoreAsset{});
        document.setText(id, "x", "Type");
        document.setText(id, "xy", "Type");
        document.undo();
        QCOMPARE(*document.project().find(id)->text(), "");
        document.redo();
        document.markSaved(document.project(), "a.talea");
        document.setText(id, "xyz", "Type");
        QVERIFY(document.isModified());
        document.undo();
        QCOMPARE(*document.project().find(id)->text(), "xy");
        QVERIFY(!document.isModified());
    }

    void anEditThatFailsOrChangesNothingIsNoStep() {
        Document document;
        document.reset(test::keptProject());
        const std::string before = bytesOf(document);
        QCOMPARE(test::faultOf([&] {
                     document.edit("Fail", [](Project& project) {
                         project.assets.clear();
                         throw Fault("No.");
                     });
                 }),
                 "No.");
        document.edit("Nothing", [](Project& project) { project.tempo = 120; });
        QCOMPARE(bytesOf(document), before);
        QVERIFY(!document.isModified());
    }

    void renamingAnyAssetKeepsTheMusic() {
        const Project project = test::keptProject();
        const auto music = [](const Project& of) {
            std::vector<Note> notes = test::notesOf(test::compiled(of));
            for (Note& note : notes)
                note.instrument = {};
            return test::summaryOf(notes);
        };
        for (const AssetPtr& asset : project.assets) {
            for (const std::string name : {"other", "two \"words\"", "C4", "motif", "note"}) {
                Project renamed = project;
                renameAsset(renamed, asset->id, name);
                QCOMPARE(renamed.find(asset->id)->name, name);
                QString heard;
                const QString fault = test::faultOf([&] { heard = music(renamed); });
                QVERIFY2(
                    heard == music(project),
                    qPrintable(QString::fromStdString(asset->name + " to " + name + ": ") + fault + heard));
            }
        }
    }

    void renamingLeavesOtherWordsAlone() {
        Document document;
        const AssetId shape = document.add("arc", Shape{});
        const AssetId score = document.add(
            "s", ScoreAsset{"# arc\ndefine f(arc) is arc;\ndefine g is h(arc: arc, \"arc\", arcs);"});
        document.rename(shape, "bow");
        QCOMPARE(*document.project().find(score)->text(),
                 "# arc\ndefine f(arc) is arc;\ndefine g is h(arc: bow, \"bow\", arcs);");
        document.undo();
        QCOMPARE(findUses(document.project(), shape).size(), 2);
        QCOMPARE(document.project().find(shape)->name, "arc");
    }

    void aMappingIsReadByItsOwnRules() {
        Document document;
        const AssetId shape = document.add("arc", Shape{});
        const auto text = [](const std::string& name) {
            return "! %SHAPE (\"arc\")\n%MAP a; %OUTPUTCHAR (\"%SHAPE (\"\"arc\"\")\")\n%IF 1 # 2 %THEN "
                   "%shape %C\n(" +
                   name + ")\n%FINISH\n%NOTE (60,\n%END\n%MAP b; %INSTRUMENT (" + name + "); %END\n";
        };
        const AssetId mapping = document.add("m", MappingAsset{text("“arc”")});
        document.rename(shape, "bow");
        QCOMPARE(*document.project().find(mapping)->text(), text("\"bow\""));
    }

    void aNameThatWillNotDoIsRefused() {
        Document document;
        document.reset(test::keptProject());
        const AssetId fin = test::idOf(document.project(), "fin");
        QVERIFY(test::faultOf([&] { document.rename(fin, "lilt"); }).contains("taken"));
        QVERIFY(test::faultOf([&] { document.rename(fin, " "); }).contains("empty"));
        QVERIFY(test::faultOf([&] { document.rename(fin, "a\nb"); }).contains("line break"));
        QVERIFY(!document.isModified());
    }
};

TALEA_SUITE(DocumentTest)

} // namespace talea

#include "document_test.moc"
