#pragma once

#include "core/project/piece_edits.h"
#include "core/shape/points.h"
#include "editors/arrangement/arranger.h"

#include <QCoreApplication>

namespace talea::ui {

/// Asks for a change of the piece's meter, key, tempo or bars at one place, and makes it.
class TimeDialogs {
    Q_DECLARE_TR_FUNCTIONS(talea::ui::TimeDialogs)

public:
    TimeDialogs(QWidget* parent, Arranger& arranger, BeatPosition beat)
        : parent_(parent), arranger_(arranger), beat_(beat), bar_(arranger.bars().barAt(beat)) {}

    void changeMeter();
    void changeKey();
    void changePickup();
    void changeTempo();
    void changeFermata();
    void insertBars();
    void deleteBars();

private:
    std::optional<double> askNumber(const QString& title, const QString& question, double offered,
                                    Interval range, int places) const;
    void edit(const QString& label, const std::function<void(PieceEdits)>& change) const;
    WarpCurve curve() const;
    QString fromBar() const;

    QWidget* parent_;
    Arranger& arranger_;
    BeatPosition beat_;
    Bars::Bar bar_;
};

} // namespace talea::ui
