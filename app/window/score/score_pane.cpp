#include "app/window/score/score_pane.h"

#include "core/exchange/lilypond/engraver.h"
#include "core/time/pitch.h"
#include "widgets/access/common_keys.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QHBoxLayout>
#include <QLabel>

namespace talea::ui {
namespace {

/// In beats, since a played note is printed a little off its place. Nothing if the sign is not of that note.
std::optional<double> distanceOf(const Note& note, const notation::Anchor& anchor) {
    constexpr double farthest = 0.4;
    const double pitch = note.hz > 0 ? hzToStep(note.hz) : note.pitch.value_or(-1);
    const double start = note.beat.count.toDouble();
    const bool isHeld =
        anchor.beat > start && anchor.beat < start + note.beats.count.toDouble() - farthest / 4;
    const double distance =
        isHeld ? std::min(anchor.beat - start, farthest / 2) : std::abs(anchor.beat - start);
    return note.track == anchor.track && std::lround(2 * pitch) == anchor.pitch && distance < farthest
               ? std::optional(distance)
               : std::nullopt;
}

} // namespace

ScorePane::ScorePane(Workspace& workspace)
    : workspace_(workspace),
      view_(new ScoreView),
      controls_(new QWidget(this)),
      status_(makeLabel({}, "muted")) {
    stack(this, {view_});
    setFocusProxy(view_);
    setProperty("helpPage", "notation");
    auto* row = new QHBoxLayout(controls_);
    row->setContentsMargins(0, 0, space::medium, 0);
    row->setSpacing(space::tiny);
    row->addWidget(status_, 1, Qt::AlignRight);
    row->addSpacing(space::medium);
    const auto add = [&](const QString& text, const QString& picture, const std::function<void()>& act) {
        QAction* action = makeAction(this, text, picture);
        connect(action, &QAction::triggered, this, act);
        row->addWidget(makeButton(action));
    };
    add(tr("Zoom Score Out"), "zoom-out", [this] { view_->zoom(1 / zoomStep); });
    add(tr("Zoom Score In"), "zoom-in", [this] { view_->zoom(zoomStep); });
    add(tr("Fit Score"), "fit", [this] { view_->fit(); });

    Timeline& timeline = workspace.timeline();
    connect(&timeline, &Timeline::contentsChanged, this, &ScorePane::write);
    connect(&timeline, &Timeline::selectionChanged, this, &ScorePane::showSelection);
    connect(&workspace.player(), &Player::ticked, this, &ScorePane::showPlayhead);
    connect(view_, &ScoreView::scrolled, this, &ScorePane::engraveNext, Qt::QueuedConnection);
    connect(view_, &ScoreView::clicked, this, [this, &timeline](std::optional<notation::Anchor> anchor) {
        const std::optional<std::size_t> index = anchor ? noteOf(*anchor) : std::nullopt;
        timeline.select(index ? Timeline::Indices{*index} : Timeline::Indices());
        if (anchor && !workspace_.player().isPlaying())
            workspace_.player().seek(timeline.clock().timeAt({Number::recovered(anchor->beat)}));
    });
    connect(view_, &ScoreView::activated, this, [this, &timeline](notation::Anchor anchor) {
        if (const std::optional<std::size_t> index = noteOf(anchor))
            workspace_.explain(timeline.notes()[*index]);
    });
}

void ScorePane::showEvent(QShowEvent* /*event*/) {
    write();
    showSelection();
}

void ScorePane::hideEvent(QHideEvent* /*event*/) {
    writing_.cancel();
    engraving_.cancel();
    attempted_.clear();
}

void ScorePane::tell(const QString& message) {
    view_->setMessage(message);
    status_->setText(fontMetrics().elidedText(message.simplified(), Qt::ElideRight, 320));
    status_->setToolTip(plainToolTip(message));
}

void ScorePane::write() {
    const Timeline::Contents& contents = workspace_.timeline().contents();
    if (!isVisible())
        return;
    if (!canEngrave()) {
        view_->setMessage(tr("Pages are engraved by LilyPond, which is free. Install the package “lilypond”, "
                             "or get it from lilypond.org, and open this pane again."));
        return;
    }
    writing_.start([contents](const CancelToken& cancel) { return writeStretches(contents, cancel); },
                   [this, subject = contents.subject](std::vector<ScoreStretch> stretches) {
                       take(std::move(stretches), subject);
                   },
                   [this](const Problem& problem) { tell(QString::fromStdString(problem.message)); });
}

void ScorePane::take(std::vector<ScoreStretch> stretches, const Subject& subject) {
    const Problems& problems = workspace_.timeline().contents().listing->problems;
    const bool isAnother = std::exchange(shown_, subject) != subject;
    if (isAnother)
        view_->setPageCount(0);
    // Half-typed music leaves the last page standing.
    if (!isAnother && stretches.empty() && hasErrors(problems) && !stretches_.empty())
        return;
    stretches_ = std::move(stretches);
    view_->setPageCount(stretches_.size());
    if (stretches_.empty()) {
        tell({});
        view_->setMessage(hasErrors(problems) ? QString::fromStdString(problems.front().message)
                                              : tr("This plays no notes yet."));
    }
    engraveNext();
}

void ScorePane::engraveNext() {
    constexpr std::size_t farthestKept = 8;
    if (!isVisible() || stretches_.empty())
        return;
    const auto [first, last] = view_->pagesOnView();
    std::vector<std::size_t> wanted;
    for (std::size_t index = 0; index < stretches_.size(); ++index) {
        const ScorePagePtr page = view_->page(index);
        if (page && (index + farthestKept < first || index > last + farthestKept))
            view_->setPage(index, nullptr);
        if (index + 1 >= first && index <= last + 1 && (!page || page->source != stretches_[index].source))
            wanted.push_back(index);
    }
    std::ranges::stable_partition(wanted, [first = first](std::size_t index) { return index >= first; });
    if (wanted.empty()) {
        engraving_.cancel();
        attempted_.clear();
        tell({});
        return;
    }
    const std::size_t index = wanted.front();
    if (std::exchange(attempted_, stretches_[index].source) == stretches_[index].source)
        return;
    tell(tr("Engraving…"));
    engraving_.start([source = attempted_](const CancelToken& cancel) { return engravePage(source, cancel); },
                     [this, index](ScorePagePtr page) {
                         if (index < stretches_.size() && stretches_[index].source == page->source)
                             view_->setPage(index, std::move(page));
                         attempted_.clear();
                         engraveNext();
                     },
                     [this](const Problem& problem) { tell(QString::fromStdString(problem.message)); });
}

std::optional<std::size_t> ScorePane::noteOf(const notation::Anchor& anchor) const {
    const std::vector<Note>& notes = workspace_.timeline().notes();
    std::optional<std::pair<double, std::size_t>> best;
    for (std::size_t index = 0; index < notes.size(); ++index)
        if (const std::optional<double> distance = distanceOf(notes[index], anchor);
            distance && (!best || *distance < best->first))
            best = {*distance, index};
    return best ? std::optional(best->second) : std::nullopt;
}

void ScorePane::showSelection() {
    constexpr std::size_t mostShown = 500;
    const Timeline& timeline = workspace_.timeline();
    std::vector<Note> chosen;
    for (std::size_t i = 0; i < std::min(timeline.selection().size(), mostShown); ++i)
        chosen.push_back(timeline.notes()[timeline.selection()[i]]);
    view_->setSelected([chosen = std::move(chosen)](const notation::Anchor& anchor) {
        constexpr double sameSign = 0.21;
        return std::ranges::any_of(
            chosen, [&](const Note& note) { return distanceOf(note, anchor).value_or(1) < sameSign; });
    });
}

void ScorePane::showPlayhead() {
    const Player& player = workspace_.player();
    if (!isVisible())
        return;
    const double beat = workspace_.timeline().clock().beatAt(player.position()).count.toDouble() + 1e-6;
    const auto stretch = std::ranges::find_if(
        stretches_, [beat](const ScoreStretch& one) { return beat < one.barLines.back(); });
    if (stretch == stretches_.end() || (!player.isPlaying() && player.position() == TimePosition())) {
        view_->showBar(0, {0, 0}, false);
        return;
    }
    const auto end = std::ranges::upper_bound(stretch->barLines.begin() + 1, stretch->barLines.end(), beat);
    view_->showBar(stretch - stretches_.begin(), {end[-1], *end}, true);
}

} // namespace talea::ui
