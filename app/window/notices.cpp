#include "app/window/notices.h"

#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QEvent>
#include <QPushButton>

namespace talea::ui {

Toast::Toast(QWidget* parent) : QWidget(parent), label_(makeParagraph({}, "hint")) {
    label_->setMargin(space::small);
    label_->setAccessibleName(tr("Notice"));
    stack(this, {label_});
    hide();
    parent->installEventFilter(this);
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Toast::dismiss);
}

void Toast::say(const QString& notice) {
    constexpr qsizetype mostLines = 3;
    constexpr qsizetype longestLine = 400;
    const QString line = notice.size() > longestLine ? notice.left(longestLine) + "…" : notice;
    lines_.removeAll(line);
    lines_.append(line);
    lines_ = lines_.mid(std::max<qsizetype>(0, lines_.size() - mostLines));
    label_->setText(lines_.join('\n'));
    place();
    show();
    raise();
    timer_.start(4000 + 40 * static_cast<int>(line.size()));
}

void Toast::place() {
    label_->ensurePolished();
    const int wanted = label_->fontMetrics().size(0, label_->text()).width() + 2 * space::huge;
    const int width = std::min({wanted, 480, parentWidget()->width() - space::huge});
    resize(width, label_->heightForWidth(width));
    move(parentWidget()->width() - width - space::huge, parentWidget()->height() - height() - space::huge);
}

void Toast::dismiss() {
    lines_.clear();
    hide();
}

bool Toast::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize && isVisible())
        place();
    return false;
}

void Toast::mousePressEvent(QMouseEvent* /*event*/) {
    dismiss();
}

Banners::Banners() {
    stack(this);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
}

void Banners::post(Topic topic, const QString& text, const std::vector<Answer>& answers) {
    remove(topic);
    auto* strip = new Bar;
    setRole(strip, "notice");
    auto* mark = new QLabel;
    followTheme(mark, [mark, topic] {
        mark->setPixmap(
            (topic == Topic::Example ? icon("info", &Theme::sky) : icon("warning", &Theme::warning))
                .pixmap(16));
    });
    strip->row()->setSpacing(space::medium);
    strip->row()->addWidget(mark);
    strip->row()->addWidget(makeParagraph(text, ""), 1);
    for (const Answer& answer : answers) {
        auto* button = new QPushButton(answer.label);
        setRole(button, &answer == answers.data() ? "primary" : "");
        strip->row()->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, topic, act = answer.act] {
            remove(topic);
            act();
        });
    }
    QAction* dismiss = makeAction(strip, tr("Dismiss"), "close");
    connect(dismiss, &QAction::triggered, this, [this, topic] { remove(topic); });
    strip->row()->addWidget(makeButton(dismiss));
    layout()->addWidget(strips_[topic] = strip);
}

void Banners::remove(Topic topic) {
    if (const auto strip = strips_.extract(topic)) {
        strip.mapped()->hide();
        strip.mapped()->deleteLater();
    }
}

QWidget* Banners::bannerOf(Topic topic) const {
    const auto found = strips_.find(topic);
    return found == strips_.end() ? nullptr : found->second;
}

} // namespace talea::ui
