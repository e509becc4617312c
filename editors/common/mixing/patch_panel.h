#pragma once

#include "editors/common/mixing/mix_session.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace talea::ui {

class ScopeView;

/// One use of a patch, with its knobs: an insert, or with none a track's instrument.
class PatchPanel : public QWidget {
    Q_OBJECT

public:
    PatchPanel(MixSession& session, mix::StripId strip, mix::InsertId insert);

    mix::InsertId insert() const { return insert_; }
    /// What it is dragged by, and what takes its keys.
    QWidget& header() const { return *header_; }
    void setOpen(bool open);

signals:
    /// By its header, at a point of the screen.
    void dragged(QPoint globalPoint);
    void dropped(QPoint globalPoint);
    void dragAbandoned();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeHeader();
    bool takeKey(const QKeyEvent& key);
    void refresh();
    QWidget* makeBody(const PatchFace& face);
    QWidget* makeKeyRow();
    QWidget* makeProgramRow();
    QWidget* makeStrays();
    std::vector<Symbol> strayNames() const;
    void showScope(bool shown);

    MixSession& session_;
    mix::StripId strip_;
    mix::InsertId insert_;
    QWidget* header_;
    QToolButton* fold_ = nullptr;
    QLabel* title_;
    QToolButton* power_ = nullptr;
    QWidget* body_ = nullptr;
    /// All that the body was made from, so that it is kept through other edits, and so through a drag.
    QStringList madeFrom_;
    ScopeView* scope_ = nullptr;
    bool isOpen_ = true;
    std::optional<QPoint> pressed_;
    bool isDragged_ = false;
};

/// A knob for each, in rows.
QWidget* makeKnobGrid(MixSession& session, mix::StripId strip, mix::InsertId insert,
                      const std::vector<KnobSpec>& knobs);

/// Calls `show` at the screen's pace while `view` is visible. It gets null while the insert is not in the
/// mixer.
void followInsert(QWidget& view, MixSession& session, mix::InsertId insert,
                  const std::function<void(audio::InsertMonitor*)>& show);

} // namespace talea::ui
