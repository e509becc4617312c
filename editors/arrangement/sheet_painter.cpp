#include "editors/arrangement/sheet_painter.h"

#include "editors/arrangement/lane_painter.h"
#include "editors/common/mixing/handle.h"

#include "widgets/controls/controls.h"
#include "widgets/style/painting.h"
#include "widgets/style/theme.h"

#include <QPainter>
#include <QStaticText>

namespace talea::ui {
namespace {

constexpr double clipTitleHeight = 15;

class SheetPainter {
public:
    SheetPainter(QPainter& painter, const Sheet& sheet, const Arranger& arranger,
                 const ClipPreviews& previews)
        : painter_(painter),
          sheet_(sheet),
          arranger_(arranger),
          previews_(previews),
          project_(arranger.workspace().project()),
          arrangement_(arranger.arrangement()),
          area_(sheet.area()),
          plainFont_(painter.font()) {}

    void paint() {
        painter_.fillRect(QRectF(0, 0, area_.right(), area_.bottom()), theme().panel);
        painter_.fillRect(area_, theme().canvas);
        for (const Sheet::Row& row : sheet_.rows())
            if (row.lane)
                painter_.fillRect(QRectF(area_.left(), row.top, area_.width(), row.height) & area_,
                                  blend(theme().canvas, theme().panel, 0.5));
        painter_.setFont(smallFont());
        paintBars(painter_, area_, {sheet_.beatAt(area_.left()), sheet_.beatAt(area_.right())},
                  {arranger_.bars()});
        paintClock();
        paintFlags();
        paintSignatures();
        for (const Sheet::Row& row : sheet_.rows())
            if (row.top < area_.bottom() && row.top + row.height > area_.top())
                paintRow(row);
        paintHint();
    }

private:
    void text(const QRectF& rect, const QString& words, const QColor& color,
              Qt::Alignment where = Qt::AlignLeft) const {
        drawElided(painter_, rect, words, color, where);
    }

    /// Hundreds of clips may be in view with a few titles among them, so each title is laid out once.
    void clipTitle(const QRectF& rect, const QString& words) const {
        const auto [entry, isNew] = titles_.try_emplace({words, qRound(rect.width())});
        QStaticText& title = entry->second;
        if (isNew) {
            title.setTextFormat(Qt::PlainText);
            title.setText(painter_.fontMetrics().elidedText(words, Qt::ElideRight, qRound(rect.width())));
        }
        painter_.setPen(theme().canvas);
        painter_.drawStaticText(
            QPointF(rect.left(), rect.center().y() - painter_.fontMetrics().height() / 2.0).toPoint(), title);
    }

    void paintClock() const {
        const double left = area_.left() - space::medium;
        text({0, Sheet::markerHeight, left, Sheet::clockHeight}, Arranger::tr("time"), theme().faintText,
             Qt::AlignRight);
        text({0, area_.top() - rollRulerHeight, left, rollRulerHeight}, Arranger::tr("bar"),
             theme().faintText, Qt::AlignRight);
        const ProgramPtr& program = arranger_.workspace().program();
        if (!program)
            return;
        const auto timeAt = [&](double x) {
            return program->timeAt({Number::inexact(sheet_.beatAt(x))}).count;
        };
        const double from = timeAt(area_.left());
        const double to = timeAt(area_.right());
        const double step = clockStep((to - from) / area_.width() * 90);
        for (int mark = 0; mark < 100 && (std::ceil(from / step) + mark) * step < to; ++mark) {
            const double time = (std::ceil(from / step) + mark) * step;
            const double x = std::round(sheet_.xAt(program->beatAt({time}).count.toDouble()));
            painter_.fillRect(QRectF(x, Sheet::markerHeight + 4, 1, Sheet::clockHeight - 6),
                              theme().gridMajor);
            text({x + space::small, Sheet::markerHeight, 80, Sheet::clockHeight},
                 clockText(time, step < 0.1 ? 2
                                 : step < 1 ? 1
                                            : 0),
                 theme().faintText);
        }
    }

    void paintFlags() const {
        text({0, 0, area_.left() - space::medium, Sheet::markerHeight}, Arranger::tr("loop, markers"),
             theme().faintText, Qt::AlignRight);
        painter_.setClipRect(QRectF(area_.left(), 0, area_.width(), area_.bottom()));
        painter_.fillRect(QRectF(area_.left(), 0, area_.width(), Sheet::markerHeight),
                          blend(theme().panel, theme().canvas, 0.6));
        if (arrangement_.loopLength.count > 0) {
            const double left = std::max(0.0, sheet_.xAt(arrangement_.loopStart.count.toDouble()));
            const double right =
                std::min(area_.right(),
                         sheet_.xAt((arrangement_.loopStart + arrangement_.loopLength).count.toDouble()));
            const bool isOn = arranger_.workspace().player().isLooping();
            painter_.fillRect(QRectF(left, 0, std::max(0.0, right - left), Sheet::markerHeight),
                              withAlpha(isOn ? theme().accent : theme().faintText, 0.4));
            if (isOn)
                painter_.fillRect(QRectF(left, area_.top(), std::max(0.0, right - left), area_.height()),
                                  withAlpha(theme().accent, 0.05));
        }
        const auto flag = [&](double beat, const QString& label, const QColor& color, double next) {
            QRectF rect = flagRect(sheet_, beat, label);
            rect.setRight(std::min(rect.right(), sheet_.xAt(next)));
            if (rect.left() > area_.right() || rect.right() < area_.left())
                return;
            painter_.fillRect(rect, theme().raised);
            painter_.fillRect(QRectF(rect.left(), rect.top(), 2, rect.height()), color);
            painter_.fillRect(QRectF(rect.left(), area_.top(), 1, area_.height()), withAlpha(color, 0.35));
            text(rect.adjusted(space::small + 1, 0, 0, 0), label, theme().text);
        };
        for (const Marker& marker : arrangement_.markers)
            flag(marker.beat.count.toDouble(), QString::fromStdString(marker.name), theme().sky,
                 &marker == &arrangement_.markers.back() ? 2 * lastArrangedBeat
                                                         : (&marker)[1].beat.count.toDouble());
        painter_.setClipping(false);
    }

    void paintSignatures() const {
        for (const Sheet::SignatureStrip& strip : sheet_.signatures()) {
            const QColor color = strip.isKeys ? theme().lime : theme().accent;
            text({0, strip.top, area_.left() - space::medium, Sheet::signatureHeight},
                 strip.isKeys ? Arranger::tr("key") : Arranger::tr("meter"), theme().faintText,
                 Qt::AlignRight);
            painter_.setClipRect(QRectF(area_.left(), 0, area_.width(), area_.top()));
            for (const Sheet::Signature& label : strip.labels) {
                painter_.fillRect(QRectF(label.rect.left(), strip.top + 2, 1, Sheet::signatureHeight - 3),
                                  color);
                // A label with no room is left to its mark.
                if (painter_.fontMetrics().horizontalAdvance(label.text) + 3 <= label.rect.width())
                    text(label.rect.adjusted(3, 0, space::small, 0), label.text, color);
            }
            painter_.setClipping(false);
        }
    }

    void paintRow(const Sheet::Row& row) const {
        painter_.setClipRect(QRectF(0, area_.top(), area_.right(), area_.height()));
        const Arranger::Selection& selection = arranger_.selection();
        const QRectF header(0, row.top, Sheet::headerWidth - 1, row.height - 1);
        const QColor color = row.track ? theme().voice(arrangement_.tracks[*row.track].voice)
                             : row.strip == mix::StripId::None     ? theme().violet
                             : row.strip == arrangement_.master.id ? theme().accent
                                                                   : theme().slate;
        if (row.lane ? row.lane == selection.lane : row.strip == selection.strip)
            painter_.fillRect(header, theme().raised);
        painter_.fillRect(QRectF(0, row.top, 4, row.height - 1), withAlpha(color, row.lane ? 0.45 : 1));
        painter_.fillRect(QRectF(0, row.top + row.height - 1, area_.right(), 1),
                          blend(theme().gridMinor, theme().gridMajor, 0.5));
        if (row.lane) {
            LanePainter(painter_, sheet_, arranger_, row, color).paint(header, plainFont_);
        } else if (!row.track) {
            painter_.setFont(plainFont_);
            text(header.adjusted(space::large, 0, 0, 0), titleOf(project_, row.strip), theme().text);
        } else {
            paintHeader(row, header);
            painter_.setClipRect(area_);
            painter_.setFont(smallFont());
            const std::vector<ArrangedClip>& clips = arrangement_.tracks[*row.track].clips;
            for (std::size_t index = 0; index < clips.size(); ++index)
                paintClip({*row.track, index}, color);
        }
        painter_.setClipping(false);
        painter_.setRenderHint(QPainter::Antialiasing, false);
    }

    void paintHeader(const Sheet::Row& row, const QRectF& header) const {
        const ArrangedTrack& track = arrangement_.tracks[*row.track];
        const QRectF mute = Sheet::rectOf(row, Sheet::Button::Mute);
        painter_.setFont(plainFont_);
        text({space::large, mute.top(), mute.left() - space::large - space::small, mute.height()},
             titleOf(project_, row.strip),
             desk_.isHeard(*desk_.find(track.id)) ? theme().text : theme().faintText);
        painter_.setFont(smallFont());
        QString detail = track.musician && (track.instrument.empty() || track.instrument == "GeneralMidi")
                             ? QString::fromUtf8(track.musician->name)
                         : track.instrument.empty() ? Arranger::tr("Default")
                                                    : QString::fromStdString(track.instrument);
        if (const auto route = project_.midiChannels.find(track.voice); route != project_.midiChannels.end())
            detail = route->second == Project::mpeZone ? "MPE"
                                                       : Arranger::tr("MIDI channel %1").arg(route->second);
        if (const Asset* warp = project_.find(track.warp))
            detail += "  ·  " + QString::fromStdString(warp->name);
        text({space::large, mute.bottom() + space::small, header.width() - space::huge, 16}, detail,
             theme().mutedText);
        const auto button = [&](const QRectF& rect, const QString& letter, bool isOn, const QColor& lit) {
            fillRounded(painter_, rect, isOn ? lit : theme().hover);
            text(rect, letter, isOn ? theme().canvas : theme().mutedText, Qt::AlignHCenter);
        };
        button(mute, Arranger::tr("M", "mute"), track.muted, theme().coral);
        button(Sheet::rectOf(row, Sheet::Button::Solo), Arranger::tr("S", "solo"), track.soloed,
               theme().gold);
    }

    QString detailsOf(const ArrangedClip& clip) const {
        QStringList details{titleOf(project_, clip)};
        if (clip.transposition != 0)
            details << (clip.transposition > 0 ? "+" : "") + numberText(clip.transposition, 2);
        if (clip.stretch != 1)
            details << "×" + numberText(clip.stretch.toDouble(), 2);
        if (clip.seed)
            details << "#" + QString::number(static_cast<quint64>(*clip.seed));
        if (const Asset* warp = project_.find(clip.warp))
            details << "~" + QString::fromStdString(warp->name);
        return details.join("  ");
    }

    void paintClip(ClipPlace place, QColor color) const {
        const ArrangedTrack& track = arrangement_.tracks[place.track];
        const ArrangedClip& clip = track.clips[place.index];
        const QRectF whole = sheet_.rectOf(place.track, clip);
        const QRectF rect =
            whole & area_.adjusted(-space::medium, -whole.height(), space::medium, whole.height());
        if (rect.isEmpty())
            return;
        const ClipPreview* preview = previews_.of(track, clip);
        const bool isBroken = preview && !preview->fault.isEmpty();
        const bool isSelected = std::ranges::binary_search(arranger_.selection().clips, place);
        color = isBroken ? theme().error : color;
        painter_.setOpacity(clip.muted || !desk_.isHeard(*desk_.find(track.id)) ? 0.35 : 1);
        fillRounded(painter_, rect, withAlpha(blend(theme().canvas, color, isSelected ? 0.3 : 0.17), 0.93));
        fillRounded(painter_, {rect.topLeft(), QSizeF(rect.width(), clipTitleHeight)}, color);
        painter_.fillRect(QRectF(rect.left(), rect.top() + clipTitleHeight - 3, rect.width(), 3), color);
        const double titleLeft = std::max(rect.left(), area_.left()) + space::small;
        clipTitle({titleLeft, rect.top(), rect.right() - titleLeft - 1, clipTitleHeight}, detailsOf(clip));

        const QRectF body = rect.adjusted(0, clipTitleHeight + 1, 0, -1);
        const auto sourceBeatAt = [&](double x) {
            return (sheet_.beatAt(x, place.track) - (clip.start.count - clip.offset.count).toDouble()) /
                   clip.stretch.toDouble();
        };
        const RollView view{sourceBeatAt(body.left()), sourceBeatAt(body.right() + 1)};
        if (isBroken)
            text(body.adjusted(space::small, 0, -space::small, 0), preview->fault, theme().error);
        else if (preview && view.to > view.from)
            paintContents(clip, *preview, body, view, color);
        painter_.setOpacity(1);
        if (isSelected) {
            painter_.setRenderHint(QPainter::Antialiasing);
            painter_.setPen(QPen(theme().playhead, 1.5));
            painter_.setBrush(Qt::NoBrush);
            painter_.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), cornerRadius, cornerRadius);
        }
    }

    void paintContents(const ArrangedClip& clip, const ClipPreview& preview, const QRectF& body,
                       RollView view, const QColor& color) const {
        const double pixelsPerBeat = body.width() / (view.to - view.from);
        const double turn =
            !clip.loop ? 0
            : *clip.loop > 0
                ? clip.loop->toDouble()
                : preview.length.value_or(0) / (preview.waveform ? std::exp2(clip.transposition / 12) : 1);
        if (turn * pixelsPerBeat > space::medium)
            for (int n = static_cast<int>(view.from / turn + 1e-6) + 1;
                 n * turn < view.to - 1 / pixelsPerBeat; ++n)
                painter_.fillRect(QRectF(std::round(body.left() + (n * turn - view.from) * pixelsPerBeat),
                                         body.top(), 1, body.height()),
                                  withAlpha(color, 0.3));
        if (!preview.waveform) {
            view.low = preview.notes->bounds().low;
            view.high = preview.notes->bounds().high;
            paintNotes(painter_, body, *preview.notes, view);
            return;
        }
        const auto& stretches = preview.waveform->channels.front();
        const double beats =
            preview.waveform->seconds * project_.tempo.toDouble() / 60 / std::exp2(clip.transposition / 12);
        const double perBeat = static_cast<double>(stretches.size()) / beats;
        const double scale = body.height() / 2 / std::max(preview.waveform->peak, 1e-3F);
        for (int x = 0; x < body.width(); ++x) {
            const double beat =
                turn > 0 ? std::fmod(view.from + x / pixelsPerBeat, turn) : view.from + x / pixelsPerBeat;
            const auto first = static_cast<std::size_t>(std::max(0.0, beat * perBeat));
            float height = 0;
            for (std::size_t i = first;
                 i < stretches.size() && i <= first + static_cast<std::size_t>(perBeat / pixelsPerBeat); ++i)
                height = std::max({height, -stretches[i].first, stretches[i].second});
            painter_.fillRect(
                QRectF(body.left() + x, body.center().y() - height * scale, 1, 2 * height * scale), color);
        }
    }

    void paintHint() const {
        QRectF below = area_;
        below.setTop(sheet_.rows().back().top + sheet_.rows().back().height);
        if (below.height() < space::huge)
            return;
        painter_.setFont(plainFont_);
        painter_.setPen(theme().faintText);
        painter_.drawText(below.adjusted(space::huge, 0, -space::huge, 0), Qt::AlignCenter | Qt::TextWordWrap,
                          sheet_.lastBeat() > 0
                              ? Arranger::tr("Drop an asset here for a new track.")
                              : Arranger::tr("Drag a grammar, a pattern, a score or a sound from the project "
                                             "onto a track.\nDouble-click a track to write notes."));
    }

    QPainter& painter_;
    const Sheet& sheet_;
    const Arranger& arranger_;
    const ClipPreviews& previews_;
    const Project& project_;
    const ArrangementAsset& arrangement_;
    mix::Desk desk_ = arrangement_.desk();
    QRectF area_;
    QFont plainFont_;
    mutable std::map<std::pair<QString, int>, QStaticText> titles_;
};

} // namespace

void paintSheet(QPainter& painter, const Sheet& sheet, const Arranger& arranger,
                const ClipPreviews& previews) {
    if (!sheet.area().isEmpty())
        SheetPainter(painter, sheet, arranger, previews).paint();
}

QRectF flagRect(const Sheet& sheet, double beat, const QString& label) {
    const int width = std::min(QFontMetrics(smallFont()).horizontalAdvance(label), 160) + space::large;
    return {std::round(sheet.xAt(beat)), 1, static_cast<double>(width), Sheet::markerHeight - 2};
}

} // namespace talea::ui
