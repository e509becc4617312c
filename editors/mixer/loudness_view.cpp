#include "editors/mixer/loudness_view.h"

#include "widgets/style/painting.h"
#include "widgets/style/theme.h"

#include <QPainter>

#include <utility>

namespace talea::ui {

LoudnessView::LoudnessView(Player& player) {
    setAccessibleName(tr("Loudness"));
    setToolTip(
        tr("The loudness since playing started, that of the last three seconds, and the true peak. Click to "
           "measure anew."));
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto read = [this, &player] {
        constexpr double inaudible = -70;
        const audio::Loudness& loudness = player.status().loudness;
        QStringList figures;
        for (const double figure : {loudness.integrated, loudness.shortTerm, loudness.truePeak})
            figures << (figure > inaudible ? QString::number(figure, 'f', 1) : "–");
        if (std::exchange(figures_, figures) == figures)
            return;
        isOver_ = loudness.truePeak >= 0;
        setAccessibleDescription(QString::fromStdString(reportOf(loudness)));
        update();
    };
    connect(&player, &Player::ticked, this, read);
    connect(this, &QAbstractButton::clicked, &player, [&player] { player.transport().resetLoudness(); });
    read();
}

void LoudnessView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    fillRounded(painter, rect(), hasFocus() ? theme().selection : theme().canvas);
    const QStringList names{"LUFS", tr("3 s"), "dBTP"};
    for (int row = 0; row < names.size(); ++row) {
        const QRect line(space::small + 1, space::tiny + 17 * row, width() - 2 * space::small - 2, 18);
        painter.setFont(smallFont());
        painter.setPen(theme().mutedText);
        painter.drawText(line, Qt::AlignVCenter, names[row]);
        painter.setFont(row == 0 ? font() : smallFont());
        painter.setPen(row == 2 && isOver_ ? theme().error : theme().text);
        painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight, figures_[row]);
    }
}

} // namespace talea::ui
