#pragma once

#include <QTimer>
#include <QWidget>

#include <functional>
#include <map>

class QLabel;

namespace talea::ui {

/// Passing news, shown for a while in the lower right corner of its parent. A click dismisses it.
class Toast : public QWidget {
    Q_OBJECT

public:
    explicit Toast(QWidget* parent);

    void say(const QString& notice);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void place();
    void dismiss();

    QLabel* label_;
    QStringList lines_;
    QTimer timer_;
};

/// Strips above the editors, for what waits on an answer but must not stop the work.
class Banners : public QWidget {
    Q_OBJECT

public:
    enum class Topic : std::uint8_t {
        Example,
        Recovery,
        ChangedOnDisk,
        OpenElsewhere,
        MissingSounds,
        Autosave
    };

    struct Answer {
        QString label;
        std::function<void()> act;
    };

    Banners();

    /// Takes the place of the topic's last banner. Any answer removes it.
    void post(Topic topic, const QString& text, const std::vector<Answer>& answers = {});
    void remove(Topic topic);
    /// Null if none is shown.
    QWidget* bannerOf(Topic topic) const;

private:
    std::map<Topic, QWidget*> strips_;
};

} // namespace talea::ui
