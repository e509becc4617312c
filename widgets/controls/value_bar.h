#pragma once

#include <QWidget>

#include <functional>
#include <optional>

namespace talea::ui {

/// A fader that shows its name and its value inside itself. A drag moves the value from where it was, finely
/// with Shift; a double click or Delete resets it; the arrows step it.
class ValueBar : public QWidget {
    Q_OBJECT

public:
    struct Scale {
        double low;
        double high;
        double usual;
        double step;
        /// Where the filled part starts.
        double origin;
    };

    ValueBar(const QString& name, Scale scale, std::function<QString(double)> describe,
             QWidget* parent = nullptr);

    /// Does not emit `edited`.
    void display(double value);
    /// Whose colour it takes; 0 for the accent.
    void setVoice(int voice);
    QSize sizeHint() const override { return {120, 20}; }

signals:
    void edited(double value);
    void dragStarted();
    void dragEnded();
    /// By Escape.
    void dragAbandoned();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        double x;
        /// Not yet rounded to a step.
        double value;
    };

    void edit(double value);

    Scale scale_;
    std::function<QString(double)> describe_;
    double value_;
    int voice_ = 0;
    std::optional<Drag> drag_;
};

} // namespace talea::ui
