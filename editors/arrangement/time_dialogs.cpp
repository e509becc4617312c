#include "editors/arrangement/time_dialogs.h"

#include "core/warp/curve_edit.h"
#include "core/warp/curve_map.h"
#include "editors/common/place_row.h"

#include <QInputDialog>

namespace talea::ui {

std::optional<double> TimeDialogs::askNumber(const QString& title, const QString& question, double offered,
                                             Interval range, int places) const {
    bool accepted = false;
    const double number =
        QInputDialog::getDouble(parent_, title, question, offered, range.low, range.high, places, &accepted);
    return accepted ? std::optional(number) : std::nullopt;
}

void TimeDialogs::edit(const QString& label, const std::function<void(PieceEdits)>& change) const {
    arranger_.workspace().document().edit(label, [&](Project& project) {
        change({project, arranger_.assetId()});
    });
}

WarpCurve TimeDialogs::curve() const {
    const Project& project = arranger_.workspace().project();
    const auto* master = project.content<WarpCurve>(project.masterWarp);
    return withFirstPoint(master ? *master : WarpCurve());
}

QString TimeDialogs::fromBar() const {
    return tr("From bar %1 on:").arg(std::max<std::int64_t>(bar_.index, 0) + 1);
}

void TimeDialogs::changeMeter() {
    bool accepted = false;
    const QString text = QInputDialog::getText(
        parent_, tr("Meter"), tr("Such as 3/4, 2+2+3/8, or 7/8 5/8 in turn.") + '\n' + fromBar(),
        QLineEdit::Normal, QString::fromStdString(meterText(arranger_.bars().runFrom(bar_.index))),
        &accepted);
    const std::optional<MeterRun> run = parseMeterRun(text.toStdString());
    if (accepted && !run)
        arranger_.workspace().notify(tr("A meter is written like 3/4, with a power of two below."));
    else if (accepted)
        edit(tr("Change Meter"), [&](PieceEdits piece) { piece.setMeter(bar_.index, *run); });
}

void TimeDialogs::changeKey() {
    QStringList keys{tr("No change here")};
    for (const auto mode : {KeySignature::Mode::Major, KeySignature::Mode::Minor})
        for (int sharps = -7; sharps <= 7; ++sharps)
            keys << QString::fromStdString(KeySignature{sharps, mode}.toText());
    const QString present =
        QString::fromStdString(arranger_.arrangement().keyIn(bar_.index).value_or(KeySignature()).toText());
    if (!keys.contains(present))
        keys << present;
    bool accepted = false;
    const QString text =
        QInputDialog::getItem(parent_, tr("Key signature"),
                              tr("Choose a key, or type one such as D dorian.") + '\n' + fromBar(), keys,
                              static_cast<int>(keys.indexOf(present)), true, &accepted)
            .simplified();
    const std::optional<KeySignature> key = KeySignature::parse(text.toStdString());
    if (accepted && !key && !text.isEmpty() && text != keys.front())
        arranger_.workspace().notify(tr("A key is written like \"Eb major\" or \"F# minor\"."));
    else if (accepted)
        edit(tr("Change Key"), [&](PieceEdits piece) { piece.setKey(bar_.index, key); });
}

void TimeDialogs::changePickup() {
    constexpr double finest = 0.125;
    const Bars bars = arranger_.bars();
    const double longest =
        std::max(bars.bar(0).meter.bar().count.toDouble(), bars.bar(1).meter.bar().count.toDouble());
    if (const auto beats =
            askNumber(tr("Pickup"), tr("Quarter notes before the first bar, or 0:"),
                      arranger_.arrangement().pickup.count.toDouble(), {0, longest - finest}, 3))
        edit(tr("Change Pickup"),
             [&](PieceEdits piece) { piece.setPickup({Number::ratio(std::llround(*beats / finest), 8)}); });
}

void TimeDialogs::changeTempo() {
    const double present =
        CurveMap(curve()).speedAt(beat_.count.toDouble()) * arranger_.workspace().project().tempo.toDouble();
    if (const auto tempo = askNumber(tr("Tempo"),
                                     tr("Quarter notes a minute, from %1 on:")
                                         .arg(placeText(arranger_.bars(), beat_.count.toDouble())),
                                     present, {1, 1000}, 2))
        edit(tr("Change Tempo"), [&](PieceEdits piece) { piece.setTempo(beat_, *tempo); });
}

void TimeDialogs::changeFermata() {
    const WarpCurve master = curve();
    double present = 0;
    for (std::size_t index = 0; index < master.points.size(); ++index)
        if (master.points[index].beat == beat_.count.toDouble())
            present += master.points[index].pause * speedIntoPoint(master, index);
    if (const auto beats = askNumber(tr("Fermata"),
                                     tr("Beats that all wait before %1, or 0:")
                                         .arg(placeText(arranger_.bars(), beat_.count.toDouble())),
                                     present > 0 ? present : 2, {0, 1000}, 2))
        edit(tr("Set Fermata"), [&](PieceEdits piece) { piece.setPause(beat_, *beats); });
}

void TimeDialogs::insertBars() {
    if (const auto count = askNumber(
            tr("Insert Bars"), tr("How many, before bar %1:").arg(std::max<std::int64_t>(bar_.index, 0) + 1),
            1, {1, 1000}, 0))
        edit(tr("Insert Bars"),
             [&](PieceEdits piece) { piece.insertBars(bar_.index, std::llround(*count)); });
}

void TimeDialogs::deleteBars() {
    if (const auto count = askNumber(tr("Delete Bars"),
                                     tr("How many, with their music, from bar %1 on:").arg(bar_.index + 1), 1,
                                     {1, 10000}, 0))
        edit(tr("Delete Bars"),
             [&](PieceEdits piece) { piece.deleteBars(bar_.index, std::llround(*count)); });
}

} // namespace talea::ui
