#include "app/window/panes/timeline_pane.h"

#include "widgets/access/common_keys.h"
#include "widgets/controls/controls.h"
#include "widgets/roll/piano_roll.h"
#include "widgets/style/theme.h"

namespace talea::ui {

TimelinePane::TimelinePane(Workspace& workspace)
    : workspace_(workspace),
      roll_(new PianoRoll),
      controls_(new QWidget(this)),
      summary_(makeLabel({}, "muted")),
      pin_(makeAction(this, tr("Always Play the Whole Piece"), "pin", {"Ctrl+Shift+L"})) {
    roll_->setObjectName("timeline");
    roll_->setAccessibleName(tr("Timeline"));
    stack(this, {roll_});
    setFocusProxy(roll_);
    setProperty("helpPage", "window#timeline");

    QAction* follow = makeAction(this, tr("Follow the Playhead"), "follow");
    QAction* zoomOut = makeAction(this, tr("Zoom Timeline Out"), "zoom-out");
    QAction* zoomIn = makeAction(this, tr("Zoom Timeline In"), "zoom-in");
    QAction* fit = makeAction(this, tr("Fit Timeline"), "fit");
    pin_->setCheckable(true);
    follow->setCheckable(true);
    follow->setChecked(true);
    menuActions_ = {pin_, follow, zoomOut, zoomIn, fit};
    connect(follow, &QAction::toggled, roll_, &PianoRoll::setFollowing);
    connect(zoomOut, &QAction::triggered, this, [this] { roll_->zoom(1 / zoomStep); });
    connect(zoomIn, &QAction::triggered, this, [this] { roll_->zoom(zoomStep); });
    connect(fit, &QAction::triggered, roll_, &PianoRoll::fit);

    auto* row = new QHBoxLayout(controls_);
    row->setContentsMargins(0, 0, space::medium, 0);
    row->setSpacing(space::tiny);
    row->addWidget(summary_);
    row->addSpacing(space::medium);
    for (QAction* action : menuActions_)
        row->addWidget(makeButton(action));

    Timeline& timeline = workspace.timeline();
    Player& player = workspace.player();
    connect(&timeline, &Timeline::contentsChanged, this, &TimelinePane::showContents);
    connect(&timeline, &Timeline::selectionChanged, this,
            [this, &timeline] { roll_->setSelection(timeline.selection()); });
    connect(&timeline, &Timeline::highlightChanged, this,
            [this, &timeline] { roll_->setHighlighted(timeline.highlighted()); });
    connect(roll_, &PianoRoll::selectionChanged, this,
            [this, &timeline] { timeline.select(roll_->selection()); });
    connect(roll_, &PianoRoll::noteActivated, this,
            [this, &timeline](std::size_t index) { workspace_.explain(timeline.notes().at(index)); });
    connect(roll_, &PianoRoll::viewChanged, this,
            [this, &timeline] { timeline.lookAt({roll_->view().from}, {roll_->view().to}); });
    connect(roll_, &PianoRoll::seekRequested, this, [&player](double time) { player.seek({time}); });
    connect(&player, &Player::ticked, this, [this, &player] {
        const double time = player.position().count;
        roll_->setPlayhead(player.isPlaying() || time > 0 ? std::optional(time) : std::nullopt);
    });
    showContents();
}

QString TimelinePane::subjectText() const {
    const Subject& subject = workspace_.timeline().contents().subject;
    const Asset* asset = workspace_.project().find(subject.asset);
    QString name = subject == Subject()             ? tr("The piece")
                   : asset                          ? QString::fromStdString(asset->name)
                   : subject.asset == AssetId::None ? tr("An expression")
                                                    : tr("Library");
    if (asset && asset->as<ScoreAsset>() && !subject.expression.empty())
        name += ": " + QString::fromStdString(subject.expression).simplified();
    return fontMetrics().elidedText(name, Qt::ElideRight, 160);
}

void TimelinePane::showContents() {
    const Timeline& timeline = workspace_.timeline();
    const Timeline::Contents& contents = timeline.contents();
    const Listing& listing = *contents.listing;
    roll_->setNotes(contents.roll ? contents.roll : std::make_shared<RollNotes>());
    roll_->setSelection(timeline.selection());
    roll_->setHighlighted(timeline.highlighted());
    if (contents.program) {
        roll_->setBeats(rollBeatsOf(contents.bars, listing.clock));
        roll_->setEnd(listing.end.value_or(never).count);
    } else {
        roll_->setEnd({});
    }
    if (std::exchange(shown_, contents.subject) != contents.subject || !contents.program)
        roll_->fit();

    if (workspace_.project().assets.empty() || !contents.program)
        roll_->setEmptyText(tr("Add a grammar, a pattern or a score, and its notes appear here."));
    else if (hasErrors(listing.problems))
        roll_->setEmptyText(QString::fromStdString(listing.problems.front().message));
    else if (listing.listens)
        roll_->setEmptyText(
            tr("This answers keys. Start it, and play them in the Keyboard pane or through MIDI."));
    else
        roll_->setEmptyText(tr("This plays no notes yet."));

    QString summary = subjectText();
    if (contents.isWhole() && !listing.notes.empty())
        summary =
            QStringList{summary,
                        listing.notes.size() == 1 ? tr("1 note") : tr("%L1 notes").arg(listing.notes.size()),
                        clockText(listing.end->count)}
                .join("  ·  ");
    else if (!listing.notes.empty())
        summary = tr("%1  ·  goes on").arg(summary);
    summary_->setText(summary);
}

} // namespace talea::ui
