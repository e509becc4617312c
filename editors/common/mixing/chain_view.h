#pragma once

#include "editors/common/mixing/mix_session.h"

#include <QWidget>

class QToolButton;
class QVBoxLayout;

namespace talea::ui {

class PatchPanel;

/// A strip's way from its instrument to its output, for the inspector: a panel for each patch, and its sends.
class ChainView : public QWidget {
    Q_OBJECT

public:
    explicit ChainView(MixSession& session);

    /// With none, it is empty.
    void setStrip(mix::StripId strip);

private:
    void refresh();
    void showPanels(const mix::Strip* strip);
    void showSends(const mix::Strip* strip);
    PatchPanel* makePanel(mix::InsertId insert);
    /// How many inserts lie above a point of the screen.
    std::size_t gapAt(QPoint globalPoint) const;
    void markGap(QPoint globalPoint);
    void drop(mix::InsertId insert, QPoint globalPoint);
    void reveal(mix::InsertId insert);

    MixSession& session_;
    mix::StripId strip_ = mix::StripId::None;
    QVBoxLayout* panelRows_;
    /// In the order of the sound.
    std::vector<PatchPanel*> panels_;
    QWidget* routing_;
    QVBoxLayout* sendRows_;
    std::vector<std::pair<mix::StripId, QString>> sends_;
    QToolButton* output_ = nullptr;
    /// Where a dragged panel would land.
    QWidget* gapMark_;
};

} // namespace talea::ui
