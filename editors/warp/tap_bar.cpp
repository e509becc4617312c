#include "editors/warp/tap_bar.h"

#include "core/warp/curve_presets.h"

#include <QComboBox>

namespace talea::ui {
namespace {

/// Keeps the transport's clock going when there is nothing to tap along to.
Subject silentSubject(AssetId curve) {
    return {.asset = curve, .instead = TestNote{.rest = {3600}}};
}

} // namespace

TapBar::TapBar(Player& player, WarpSession& session)
    : player_(player),
      warp_(session),
      status_(makeLabel({})),
      unit_(new QComboBox),
      done_(makeAction(this, tr("Make the Curve"), "check", Qt::Key_Return)),
      cancel_(makeAction(this, tr("Cancel"), "close", Qt::Key_Escape)) {
    unit_->setAccessibleName(tr("Length of a tap"));
    unit_->setFocusPolicy(Qt::TabFocus);
    unit_->addItem(tr("A tap is a beat"), 1);
    unit_->addItem(tr("Half a beat"), 0.5);
    unit_->addItem(tr("A beat and a half"), 1.5);
    unit_->addItem(tr("Two beats"), 2);
    unit_->addItem(tr("Three beats"), 3);
    unit_->addItem(tr("Four beats"), 4);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row()->addWidget(status_, 1);
    row()->addWidget(unit_);
    for (QAction* action : {done_, cancel_})
        row()->addWidget(makeButton(action, Qt::ToolButtonTextBesideIcon));
    hide();

    connect(done_, &QAction::triggered, this, &TapBar::finish);
    connect(cancel_, &QAction::triggered, this, &TapBar::stopListening);
    connect(unit_, &QComboBox::activated, this, &TapBar::report);
    connect(&player, &Player::inputReceived, this, [this](TimedInput timed) {
        if (listening_ && timed.input.kind == Input::Kind::KeyDown)
            add(timed.time);
    });
    connect(&player, &Player::playingChanged, this, [this] {
        if (listening_ && !player_.isPlaying())
            finish();
    });
}

void TapBar::tap() {
    if (listening_) {
        add(player_.transport().status().position);
        return;
    }
    if (!player_.isPlaying())
        player_.play(silentSubject(warp_.asset()));
    listening_ = true;
    seconds_.clear();
    report();
    show();
}

void TapBar::add(TimePosition time) {
    // The keys of a chord are one tap.
    constexpr double shortestTap = 0.06;
    if (!seconds_.empty() && time.count < seconds_.back() - shortestTap)
        finish(); // A loop has come round.
    else if (seconds_.empty() || time.count > seconds_.back() + shortestTap)
        seconds_.push_back(time.count);
    report();
}

void TapBar::report() {
    done_->setEnabled(seconds_.size() > 1);
    if (seconds_.size() < 2) {
        status_->setText(seconds_.empty() ? tr("Tap T, or any MIDI key, from the first beat on.")
                                          : tr("Go on tapping."));
        return;
    }
    const double tempo = 60 * unit_->currentData().toDouble() / (seconds_.back() - seconds_.end()[-2]);
    status_->setText(tr("%1 taps, now at %2 bpm").arg(seconds_.size()).arg(numberText(tempo, 0)));
}

void TapBar::finish() {
    stopListening();
    if (seconds_.size() < 2)
        return;
    std::vector<double> times;
    times.reserve(seconds_.size());
    for (const double tapped : seconds_)
        times.push_back(warp_.clock().time(tapped - seconds_.front()));
    warp_.replaceCurve(tr("Tap a Curve"), curveThrough(times, unit_->currentData().toDouble()));
}

void TapBar::stopListening() {
    listening_ = false;
    hide();
    if (player_.playing() == silentSubject(warp_.asset()))
        player_.stop();
}

} // namespace talea::ui
