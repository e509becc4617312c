#pragma once

#include "editors/common/mixing/mix_session.h"

#include <QWidget>

class QLabel;
class QToolButton;
class QVBoxLayout;

namespace talea::ui {

class Fader;

/// A track, a bus or the master: its way from inserts to output on the left, and its fader on the right.
class MixerStrip : public QWidget {
    Q_OBJECT

public:
    MixerStrip(MixSession& session, mix::StripId strip);

    mix::StripId id() const { return id_; }
    Fader& fader() const { return *fader_; }
    /// The strip must be in the project.
    void refresh();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    using Filler = void (*)(QMenu&, MixSession&, mix::StripId);

    QToolButton* makeSwitch(const QString& letter, const QString& label, bool mix::Strip::*flag);
    QToolButton* makeMenuButton(const QString& text, const QString& picture, Filler fill);
    QWidget* makeWay();
    void showWay(const mix::Strip& strip);
    void showShadow();
    QColor color() const;

    MixSession& session_;
    mix::StripId id_;
    bool isMaster_;
    QLabel* name_;
    Fader* fader_;
    QVBoxLayout* inserts_;
    QVBoxLayout* sends_;
    /// The ids and the titles of what those two hold.
    std::vector<std::pair<std::uint64_t, QString>> shownWay_;
    QToolButton* output_ = nullptr;
    std::vector<std::pair<QToolButton*, bool mix::Strip::*>> switches_;
};

} // namespace talea::ui
