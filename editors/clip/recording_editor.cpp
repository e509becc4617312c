#include "editors/clip/recording_editor.h"

#include "editors/common/instrument_chooser.h"
#include "widgets/controls/controls.h"
#include "widgets/roll/piano_roll.h"
#include "widgets/style/theme.h"

namespace talea::ui {
namespace {

/// Each press up to its release, or else up to the end.
std::vector<RollNote> pressesOf(const std::vector<TimedInput>& inputs) {
    std::vector<RollNote> presses;
    std::map<int, std::size_t> down;
    for (const auto& [time, input] : inputs) {
        if (!input.isKey())
            continue;
        if (const auto held = down.extract(input.number))
            presses[held.mapped()].end = time.count;
        if (input.kind == Input::Kind::KeyDown) {
            constexpr int slateVoice = 8;
            down[input.number] = presses.size();
            presses.push_back({time.count, inputs.back().time.count, static_cast<float>(input.number),
                               static_cast<float>(input.value), slateVoice});
        }
    }
    return presses;
}

} // namespace

RecordingEditor::RecordingEditor(Workspace& workspace, AssetId asset)
    : Editor(workspace, asset),
      roll_(new PianoRoll),
      score_(new QComboBox),
      instrument_(new InstrumentChooser(workspace)) {
    roll_->setEmptyText(tr("No key was played in this recording."));
    score_->setObjectName("replayScore");
    score_->setAccessibleName(tr("Score to replay to"));
    score_->setToolTip(tr("The score whose handlers answer these keys"));
    score_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    score_->setMinimumContentsLength(12);
    instrument_->setToolTip(tr("What the keys play when no handler takes them"));
    QAction* replay = addMenuAction(makeAction(this, tr("Replay"), "audition"));

    auto* bar = new Bar;
    bar->row()->addWidget(makeButton(replay, Qt::ToolButtonTextBesideIcon));
    bar->addSeparator();
    bar->row()->addWidget(makeLabel(tr("to"), "muted"));
    bar->row()->addWidget(score_);
    bar->row()->addWidget(makeLabel(tr("on"), "muted"));
    bar->row()->addWidget(instrument_);
    bar->row()->addStretch();
    stack(this, {bar, roll_});
    setFocusProxy(roll_);

    connect(replay, &QAction::triggered, this, &Editor::audition);
    connect(score_, &QComboBox::activated, this, [this] {
        document().modify<RecordingAsset>(assetId(), tr("Choose Score"), [this](RecordingAsset& recording) {
            recording.score = AssetId{score_->currentData().toUInt()};
        });
    });
    connect(instrument_, &InstrumentChooser::chosen, this, [this](const std::string& name) {
        document().modify<RecordingAsset>(assetId(), tr("Choose Instrument"),
                                          [&](RecordingAsset& recording) { recording.instrument = name; });
    });
    Player& player = workspace.player();
    connect(&player, &Player::ticked, this, [this, &player] {
        roll_->setPlayhead(player.playing() == subject() ? std::optional(player.position().count)
                                                         : std::nullopt);
    });
    connect(roll_, &PianoRoll::seekRequested, &player, [&player](double time) { player.seek({time}); });
    RecordingEditor::assetChanged();
    RecordingEditor::programChanged();
}

void RecordingEditor::assetChanged() {
    const auto& inputs = content<RecordingAsset>().inputs;
    roll_->setNotes(std::make_shared<RollNotes>(pressesOf(inputs)));
    showTargets();

    auto* form = new Form;
    form->addHeading(tr("Recording"));
    form->addValue(tr("Length"), clockText(inputs.empty() ? 0 : inputs.back().time.count));
    form->addValue(tr("Keys"), QString::number(roll_->notes().all().size()));
    form->addValue(tr("Controls"), QString::number(std::ranges::count(
                                       inputs, Input::Kind::Control,
                                       [](const TimedInput& timed) { return timed.input.kind; })));
    form->addWide(makeParagraph(tr(
        "These are the keys as they were played. Change the score, and the timeline shows its new answer.")));
    setInspector(form);
}

void RecordingEditor::programChanged() {
    if (workspace().program())
        roll_->setBeats(rollBeatsOf(barsOf(workspace().project()), workspace().program()->clock()));
    showTargets();
}

void RecordingEditor::showTargets() {
    const auto& recording = content<RecordingAsset>();
    score_->clear();
    score_->addItem(icon("keyboard"), tr("No score"), 0U);
    for (const AssetPtr& other : workspace().project().assets)
        if (other->as<ScoreAsset>())
            score_->addItem(icon("score", &Theme::sky), QString::fromStdString(other->name),
                            static_cast<unsigned>(other->id));
    score_->setCurrentIndex(std::max(0, score_->findData(static_cast<unsigned>(recording.score))));
    instrument_->setInstrument(recording.instrument);
}

} // namespace talea::ui
