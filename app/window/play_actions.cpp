#include "app/window/play_actions.h"

#include "app/window/editor_area.h"
#include "editors/common/freeze.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QRandomGenerator>

namespace talea::ui {

PlayActions::PlayActions(Workspace& workspace, EditorArea& editors, QObject* parent)
    : QObject(parent), workspace_(workspace), editors_(editors) {
    Player& player = workspace.player();
    const auto add = [this](const QString& text, const QString& picture, const QKeySequence& keys,
                            auto slot) {
        QAction* action = makeAction(this, text, picture, keys);
        connect(action, &QAction::triggered, this, slot);
        menuActions_ << action;
        return action;
    };
    const auto separate = [&] { add({}, {}, {}, [] {})->setSeparator(true); };

    play_ = add(tr("Play or Stop"), "play", Qt::Key_Space, [this] { togglePlaying(); });
    // Space is a letter in a text editor.
    play_->setShortcuts({Qt::Key_Space, Qt::Key_F5});
    play_->setCheckable(true);
    play_->setIcon(icon("play", &Theme::text, &Theme::good));
    add(tr("Play the Whole Piece"), {}, {"Shift+F5"}, [&player] { player.play({}); });
    add(tr("Run This Editor"), "audition", {}, [this] {
        if (Editor* editor = editors_.current())
            editor->audition();
    })->setShortcuts({{"Ctrl+Return"}, {"Ctrl+Enter"}});
    stop_ = add(tr("Stop"), "stop", {}, [&player] { player.isPlaying() ? player.stop() : player.seek({}); });
    add(tr("Silence Everything"), "speaker-off", {"Ctrl+."}, [&player] { player.silence(); });
    record_ = add(tr("Record"), {}, {"Ctrl+R"}, [this] { toggleRecording(); });
    record_->setIcon(icon("record", &Theme::mutedText, &Theme::error));
    record_->setCheckable(true);
    separate();
    rewind_ = add(tr("Go to the Start"), "rewind", {"Alt+Home"}, [&player] { player.seek({}); });
    add(tr("Back a Bar"), {}, {"Alt+Left"}, [this] { stepBars(-1); });
    add(tr("Forward a Bar"), {}, {"Alt+Right"}, [this] { stepBars(1); });
    loop_ = add(tr("Loop"), "loop", {"Ctrl+L"}, [&player](bool on) { player.setLooping(on); });
    loop_->setCheckable(true);
    metronome_ = add(tr("Metronome"), "metronome", {"Ctrl+K"},
                     [&player](bool on) { player.transport().setMetronome(on); });
    metronome_->setCheckable(true);
    separate();
    newSeed_ = add(tr("New Seed"), "dice", {"Ctrl+Shift+R"}, [this] {
        workspace_.document().edit(tr("New Seed"), [](Project& project) {
            for (const Seed before = project.seed; project.seed == before;)
                project.seed = Seed{QRandomGenerator::global()->bounded(1U, 10000U)};
        });
    });
    add(tr("Freeze the Timeline into Notes"), "clip", {}, [this] { freeze(); });

    connect(&player, &Player::playingChanged, this, &PlayActions::showState);
    connect(&player, &Player::loopingChanged, this, &PlayActions::showState);
    connect(&player, &Player::playingChanged, this, &PlayActions::sendLoopRange);
    connect(&workspace, &Workspace::programChanged, this, &PlayActions::sendLoopRange);
    connect(&player, &Player::recorded, this, &PlayActions::keep);
}

void PlayActions::togglePlaying() {
    Player& player = workspace_.player();
    const std::optional<TimePosition> end = workspace_.timeline().contents().listing->end;
    if (player.isPlaying())
        player.stop();
    else
        player.play(workspace_.timeline().subject(),
                    end && player.position() >= *end ? TimePosition() : player.position());
    showState();
}

void PlayActions::toggleRecording() {
    Player& player = workspace_.player();
    Editor* editor = editors_.current();
    recorder_ = player.isRecording()                  ? recorder_.data()
                : editor && editor->takesRecordings() ? editor
                                                      : nullptr;
    if (player.isRecording()) {
        player.stop();
    } else if (recorder_) {
        player.record(recorder_->subject(), player.position());
    } else {
        Subject subject = workspace_.timeline().subject();
        // Recording over a recording is another go at its score.
        if (const auto* earlier = workspace_.project().content<RecordingAsset>(subject.asset))
            subject = {.asset = earlier->score};
        recordedScore_ =
            workspace_.project().content<ScoreAsset>(subject.asset) ? subject.asset : AssetId::None;
        player.record(subject);
    }
    showState();
}

void PlayActions::keep(const std::vector<TimedInput>& inputs) {
    if (inputs.empty()) {
        workspace_.notify(tr("Nothing was recorded. Play on the Keyboard pane, or on a MIDI input."));
    } else if (recorder_) {
        recorder_->takeRecording(inputs);
    } else {
        const AssetId score = workspace_.project().find(recordedScore_) ? recordedScore_ : AssetId::None;
        workspace_.open(workspace_.document().add(
            "recording", RecordingAsset{score, workspace_.player().keyboardInstrument(), inputs}));
    }
}

void PlayActions::stepBars(int bars) {
    const ProgramPtr& program = workspace_.program();
    if (!program)
        return;
    const Bars& grid = workspace_.bars();
    const double beat = program->beatAt(workspace_.player().position()).count.toDouble();
    const std::int64_t bar = std::max<std::int64_t>(0, grid.barAt(beat + 1e-6).index + bars);
    workspace_.player().seek(program->timeAt(grid.bar(bar).start));
}

void PlayActions::sendLoopRange() {
    const ProgramPtr& program = workspace_.program();
    const Subject subject = workspace_.player().playing().value_or(Subject());
    const Asset* asset = !program || !subject.expression.empty() ? nullptr
                         : subject.asset == AssetId::None        ? program->project().arrangement()
                                                                 : program->project().find(subject.asset);
    const auto* arrangement = asset ? asset->as<ArrangementAsset>() : nullptr;
    std::optional<audio::LoopRange> range;
    if (arrangement && arrangement->loopLength.count > 0)
        range = {program->timeAt(arrangement->loopStart),
                 program->timeAt(arrangement->loopStart + arrangement->loopLength)};
    workspace_.player().transport().setLoop(range);
}

void PlayActions::freeze() {
    if (!workspace_.program())
        return;
    const Subject subject = workspace_.timeline().subject();
    const Asset* asset = workspace_.project().find(subject.asset);
    freezing_.start(
        [program = workspace_.program(), subject](const CancelToken& cancel) {
            return freezeNotes(program, subject, cancel);
        },
        [this, name = asset ? asset->name + "_notes" : "notes"](Frozen frozen) {
            workspace_.open(workspace_.document().add(name, std::move(frozen.clip)));
            for (const Problem& loss : frozen.losses)
                workspace_.notify(QString::fromStdString(loss.message));
        },
        [this](const Problem& problem) { workspace_.notify(QString::fromStdString(problem.message)); });
}

void PlayActions::showState() {
    loop_->setChecked(workspace_.player().isLooping());
    play_->setChecked(workspace_.player().isPlaying());
    record_->setChecked(workspace_.player().isRecording());
}

} // namespace talea::ui
