#pragma once

#include "app/window/panes/project_tree.h"
#include "core/project/project_file.h"
#include "editors/arrangement/arrangement_view.h"
#include "editors/mixer/mixer_strip.h"
#include "tests/app/window/driver.h"
#include "tests/support/paths.h"
#include "widgets/controls/number_field.h"

#include <QTest>
#include <QtWidgets>

namespace talea::test {

/// A window that has an arrangement, with steps that name places in beats.
class ArrangingDriver : public Driver {
public:
    ArrangingDriver() {
        choose({"Add", "Arrangement"});
        piece_ = latest();
    }

    AssetId latest() const { return project().assets.back()->id; }
    const ArrangementAsset& piece() const { return *project().content<ArrangementAsset>(piece_); }
    ui::ArrangementView& view() const { return find<ui::ArrangementView>(); }
    std::string saved() const { return writeProject(project(), {}); }

    void showPiece() const {
        auto& tree = find<ui::ProjectTree>();
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {},
                          tree.visualItemRect(tree.itemOf(piece_)).center());
        settle();
    }

    QPointF at(std::size_t track, double beat) const {
        return {view().sheet().xAt(beat), view().sheet().rowOf(track).top + 30};
    }
    /// `share` runs from the bottom of the lane to its top.
    QPointF inLane(ui::LanePlace lane, double beat, double share) const {
        return view().sheet().pointOf(view().sheet().rowOf(lane), {}, {beat, share});
    }

    ui::LanePlace laneOf(std::size_t track, std::size_t lane) const {
        return {piece().tracks[track].id, lane};
    }

    /// Shows the mixer.
    ui::MixerStrip& strip(const QString& name) const {
        press({"Alt+4"});
        for (ui::MixerStrip* each : window().findChildren<ui::MixerStrip*>())
            if (each->isVisible() && each->accessibleName() == name)
                return *each;
        qFatal("No strip '%s'", qPrintable(name));
    }

    void dragOnSheet(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {}) const {
        drag(*view().viewport(), from, to, modifiers);
    }
    void click(QPointF point) const { dragOnSheet(point, point); }

    /// The events of a drag out of the tree, which no test can start without a window system.
    void drop(AssetId asset, std::size_t track, double beat) const {
        showPiece();
        const auto& tree = find<ui::ProjectTree>();
        const std::unique_ptr<QMimeData> data(tree.mimeData({tree.itemOf(asset)}));
        QDragEnterEvent enter(at(track, beat).toPoint(), Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QDropEvent release(at(track, beat), Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QApplication::sendEvent(view().viewport(), &enter);
        QApplication::sendEvent(view().viewport(), &release);
        settle();
    }

    /// C, E, G and C, a beat each.
    void dropArpeggio(std::size_t track, double beat) const {
        choose({"Add", "Note Clip", "Arpeggio"});
        drop(latest(), track, beat);
    }

    void setField(const QString& label, const QString& value) const {
        for (ui::NumberField* field : window().findChildren<ui::NumberField*>()) {
            if (field->isVisible() && field->accessibleName() == label && field->objectName().isEmpty()) {
                field->setFocus();
                field->selectAll();
                type(value + '\n');
                return;
            }
        }
        qFatal("No field '%s'", qPrintable(label));
    }

    /// When the notes start, in beats at the project's tempo.
    QList<double> starts() const {
        QList<double> found;
        for (const Note& note : notes())
            found << std::round(note.time.count * project().tempo.toDouble() / 60 * 1000) / 1000;
        return found;
    }

    /// The sum of the squares of each channel of an export, by the command line.
    std::array<double, 2> energy() const {
        saveProject(project(), path("level.talea").toStdString());
        QProcess::execute(programPath(),
                          {"export", path("level.talea"), "--bits", "32", "-o", path("level.wav")});
        const QByteArray bytes = contentsOf(path("level.wav"));
        std::array<double, 2> sums{};
        for (qsizetype at = bytes.indexOf("data") + 8, index = 0; at + 4 <= bytes.size(); at += 4, ++index)
            sums.at(index % 2) += std::pow(qFromLittleEndian<float>(bytes.data() + at), 2);
        return sums;
    }

private:
    AssetId piece_;
};

} // namespace talea::test
