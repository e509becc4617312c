#pragma once

#include "core/exchange/lilypond/lilypond.h"
#include "editors/session/timeline.h"

#include <QImage>

namespace talea::ui {

/// A stretch of the score, ready for LilyPond.
struct ScoreStretch {
    std::string source;
    /// The start of each bar, and the end of the last.
    std::vector<double> barLines;
};

/// One stretch, engraved. Lengths are in points.
struct ScorePage {
    struct Sign {
        QRectF rect;
        notation::Anchor anchor;
    };

    std::string source;
    QImage image;
    QSizeF size;
    std::vector<Sign> signs;

    /// What the signs of a stretch of beats cover. Null if there are none.
    QRectF rectOf(double from, double to) const;
};

using ScorePagePtr = std::shared_ptr<const ScorePage>;

// Both may take long, and throw a Fault or Cancelled.

std::vector<ScoreStretch> writeStretches(const Timeline::Contents& contents, const CancelToken& cancel);
ScorePagePtr engravePage(const std::string& source, const CancelToken& cancel);

} // namespace talea::ui
