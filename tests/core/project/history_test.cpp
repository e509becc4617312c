#include "core/project/document.h"
#include "core/project/rewrite.h"
#include "tests/support/suite.h"

#include <QSignalSpy>
#include <QTest>
#include <QUndoStack>

#include <fstream>
#include <malloc.h>
#include <random>
#include <sys/resource.h>
#include <unistd.h>

namespace talea {
namespace {

#ifdef __SANITIZE_ADDRESS__
constexpr bool ownsTheHeap = false;
#else
constexpr bool ownsTheHeap = true;
#endif

std::int64_t heapBytes() {
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<std::int64_t>(heap.uordblks + heap.hblkhd);
}

ClipAsset clipOf(int count) {
    ClipAsset clip{.length = {count}};
    for (int i = 0; i < count; ++i)
        clip.notes.push_back({{i}, {1}, 36.0 + i * 7 % 50});
    return clip;
}

/// While one lives, the process can map only so much more than it has.
class MemoryCap {
public:
    explicit MemoryCap(rlim_t spareBytes) {
        rlim_t pages = 0;
        std::ifstream("/proc/self/statm") >> pages;
        getrlimit(RLIMIT_AS, &before_);
        const rlimit capped{pages * static_cast<rlim_t>(getpagesize()) + spareBytes, before_.rlim_max};
        setrlimit(RLIMIT_AS, &capped);
    }
    ~MemoryCap() { setrlimit(RLIMIT_AS, &before_); }

private:
    rlimit before_{};
};

} // namespace

class HistoryTest : public QObject {
    Q_OBJECT

private slots:
    void aStepCostsAboutWhatItChanged() {
        if (!ownsTheHeap)
            QSKIP("The sanitizer keeps the heap's figures for itself.");
        const int edits = qEnvironmentVariableIsSet("TALEA_LONG_TESTS") ? 10'000 : 120;
        Document document;
        const ClipAsset original = clipOf(50'000);
        const AssetId clip = document.add("notes", original);
        std::mt19937 random(1);
        // The step that added the clip keeps it as it was, which shows once the project has another.
        document.modify<ClipAsset>(clip, "Edit", [](ClipAsset& edited) { edited.length.count = 1; });
        const std::int64_t before = heapBytes();
        for (int i = 0; i < edits; ++i) {
            document.modify<ClipAsset>(clip, "Edit", [&](ClipAsset& edited) {
                const auto any = [&] {
                    return edited.notes.begin() + static_cast<int>(random() % edited.notes.size());
                };
                ClipNote note = *any();
                note.pitch += 0.5;
                if (i % 4 == 0)
                    *any() = note;
                if (i % 4 == 1 || i % 4 == 2)
                    edited.notes.erase(any());
                if (i % 4 >= 2)
                    edited.notes.insert(any(), note);
            });
        }
        // The clip's own list may have grown by its spare room.
        document.undo();
        const std::int64_t each = (heapBytes() - before) / edits;
        qInfo("%lld bytes a step", static_cast<long long>(each));
        QVERIFY(each < 2000);
        while (document.history().index() > 1)
            document.undo();
        QVERIFY(*document.project().content<ClipAsset>(clip) == original);
    }

    void aStepInALargeArrangementOrTextIsSmallToo() {
        if (!ownsTheHeap)
            QSKIP("The sanitizer keeps the heap's figures for itself.");
        Document document;
        Project project;
        const AssetId text = project.add("text", ScoreAsset{std::string(1'000'000, ' ')});
        ArrangementAsset large;
        large.tracks.resize(20);
        for (ArrangedTrack& track : large.tracks)
            for (int i = 0; i < 500; ++i)
                track.clips.push_back({.source = text, .start = {4 * i}});
        const AssetId piece = project.add("piece", large);
        document.reset(std::move(project));
        const std::int64_t before = heapBytes();
        constexpr int edits = 60;
        for (int i = 0; i < edits; ++i) {
            document.modify<ArrangementAsset>(piece, "Edit", [&](ArrangementAsset& edited) {
                edited.tracks[i % 20].clips[7 * i].muted = true;
            });
            document.modify<ScoreAsset>(text, "Type",
                                        [&](ScoreAsset& edited) { edited.text[9000 * i] = 'x'; });
        }
        QVERIFY((heapBytes() - before) / edits < 6000);
    }

    void anyListIsRewrittenIntoAnyOther() {
        std::mt19937 random(2);
        for (int round = 0; round < 400; ++round) {
            ClipAsset clip = clipOf(static_cast<int>(random() % 200));
            Project from;
            const AssetId id = from.add("notes", clip);
            for (int edits = static_cast<int>(random() % 30); edits > 0; --edits) {
                const auto at = static_cast<std::ptrdiff_t>(random() % (clip.notes.size() + 1));
                const auto count = static_cast<std::ptrdiff_t>(random() % (round % 2 == 0 ? 3 : 60));
                const auto end = clip.notes.begin() + std::min(at + count, std::ssize(clip.notes));
                switch (random() % 3) {
                case 0: clip.notes.erase(clip.notes.begin() + at, end); break;
                case 1: std::rotate(clip.notes.begin() + at, end, clip.notes.end()); break;
                default: clip.notes.insert(end, count, ClipNote{.pitch = static_cast<double>(random() % 3)});
                }
            }
            Project to = from;
            to.setContent(id, clip);
            Project made = from;
            rewriteBetween(from, to)(made);
            QVERIFY(Change::between(made, to).empty());
            rewriteBetween(to, from)(made);
            QVERIFY(Change::between(made, from).empty());
        }
    }

    void runningOutOfMemoryFailsTheEditAndKeepsTheWork() {
        if (!ownsTheHeap)
            QSKIP("The sanitizer cannot run under a cap.");
        Document document;
        // Larger than any free block that the heap may have kept.
        const AssetId clip = document.add("notes", clipOf(1'000'000));
        const auto raise = [&] {
            document.modify<ClipAsset>(clip, "Raise", [](ClipAsset& edited) { edited.notes[0].pitch += 1; });
        };
        const auto pitch = [&] { return document.project().content<ClipAsset>(clip)->notes[0].pitch; };
        raise();
        const QSignalSpy failures(&document, &Document::ranOutOfMemory);
        {
            const MemoryCap cap(4 << 20);
            raise();
            document.undo();
        }
        QCOMPARE(failures.count(), 2);
        QCOMPARE(pitch(), 37);
        document.undo();
        QCOMPARE(pitch(), 36);
        document.redo();
        QCOMPARE(pitch(), 37);
        QVERIFY(!document.history().canRedo());
    }
};

TALEA_SUITE(HistoryTest)

} // namespace talea

#include "history_test.moc"
