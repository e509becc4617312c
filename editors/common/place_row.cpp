#include "editors/common/place_row.h"

#include "widgets/controls/controls.h"
#include "widgets/style/painting.h"

#include <QCoreApplication>
#include <QLineEdit>
#include <QRegularExpression>

namespace talea::ui {

QString placeText(const Bars& bars, double beat) {
    const Bars::Bar bar = bars.barAt(beat + 1e-6);
    return QString("%1 : %2")
        .arg(bar.index + 1)
        .arg(numberText((beat - bar.start.count.toDouble()) * bar.meter.unit / 4 + 1, 3));
}

std::optional<BeatPosition> parsePlace(const Bars& bars, const QString& text) {
    static const QRegularExpression shape(
        R"(^\s*(\d{1,6})(?:[\s:]+(\d{1,4}(?:[.,]\d+)?))?\s*(?:\(.*\))?\s*$)");
    const QRegularExpressionMatch match = shape.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const Bars::Bar bar = bars.bar(match.captured(1).toInt() - 1);
    const double units = match.hasCaptured(2) ? match.captured(2).replace(',', '.').toDouble() - 1 : 0;
    const BeatPosition beat = match.hasCaptured(2)
                                  ? bar.start + Beats{Number::recovered(units) * 4 / bar.meter.unit}
                                  : bar.opening();
    return beat >= bar.opening() && beat < bar.end() ? std::optional(beat) : std::nullopt;
}

void addPlaceRow(BoundForm& form, const std::function<Bars()>& bars, const std::function<double()>& read,
                 const std::function<void(BeatPosition)>& write) {
    const auto text = [bars, read] {
        return QString("%1   (%2)")
            .arg(placeText(bars(), read()),
                 QString::fromStdString(meterText(bars().barAt(read() + 1e-6).meter)));
    };
    QLineEdit* field =
        form.addText(QCoreApplication::translate("PlaceRow", "Bar : beat"), {}, text,
                     [&form, bars, write](const QString& typed) {
                         if (const std::optional<BeatPosition> beat = parsePlace(bars(), typed))
                             write(*beat);
                         form.refresh();
                     });
    field->setObjectName("place");
}

} // namespace talea::ui
