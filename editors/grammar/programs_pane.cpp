#include "editors/grammar/programs_pane.h"

#include "core/patch/instruction_machine.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QListWidget>
#include <QPlainTextEdit>

namespace talea::ui {

ProgramsPane::ProgramsPane(Workbench& bench)
    : bench_(bench), list_(new QListWidget), wave_(new WaveformView), listing_(new QPlainTextEdit) {
    QAction* hear = makeAction(this, tr("Audition"), "audition");
    QAction* keep = makeAction(this, tr("Keep as Patch"), "patch");
    auto* bar = new Bar;
    bar->row()->addWidget(makeButton(hear, Qt::ToolButtonTextBesideIcon));
    bar->row()->addWidget(makeButton(keep, Qt::ToolButtonTextBesideIcon));
    bar->row()->addStretch();

    list_->setObjectName("programs");
    list_->setAccessibleName(tr("Programs"));
    list_->setFixedWidth(fontMetrics().horizontalAdvance(tr("%1  ·  %2 kHz").arg("00", "00.0")) +
                         space::huge);
    list_->setToolTip(tr("Each program, with the rate at which it makes samples. Click to hear it."));
    setRole(list_, "panel");
    listing_->setObjectName("listing");
    listing_->setAccessibleName(tr("Listing"));
    listing_->setReadOnly(true);
    listing_->setFont(codeFont());
    auto* detail = new QWidget;
    QVBoxLayout* column = stack(detail, {wave_, listing_, bar});
    column->setStretchFactor(wave_, 2);
    column->setStretchFactor(listing_, 3);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(list_);
    row->addWidget(detail);

    connect(list_, &QListWidget::currentRowChanged, this, [this, hear, keep] {
        hear->setEnabled(current() != nullptr);
        keep->setEnabled(current() != nullptr);
        showCurrent();
    });
    connect(list_, &QListWidget::itemClicked, this, &ProgramsPane::audition);
    connect(list_, &QListWidget::itemActivated, this, &ProgramsPane::audition);
    connect(hear, &QAction::triggered, this, &ProgramsPane::audition);
    connect(keep, &QAction::triggered, this, &ProgramsPane::keep);
    connect(&bench, &Workbench::studyChanged, this, &ProgramsPane::load);
}

void ProgramsPane::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    load();
}

ProgramsPane::Entry ProgramsPane::examine(grammar::AssembledProgram program) {
    using patch::InstructionMachine;
    constexpr double rate = 48'000;
    constexpr double secondsHeard = 0.5;
    constexpr std::size_t framesShown = 1440;
    constexpr float quietest = 0.004F;
    InstructionMachine machine(program.code, {});
    std::vector<float> frames;
    double seconds = 0;
    int samples = 0;
    for (; seconds < secondsHeard; ++samples) {
        const InstructionMachine::Sample sample = machine.run();
        seconds += sample.ticks / InstructionMachine::ticksPerSecond;
        frames.resize(static_cast<std::size_t>(seconds * rate), sample.level);
    }
    const auto [lowest, highest] = std::ranges::minmax(std::span(frames).subspan(framesShown));
    frames.resize(framesShown);
    return {std::move(program), WaveformOutline(SoundData{rate, {frames}}), samples / seconds,
            highest - lowest < quietest};
}

void ProgramsPane::load() {
    const grammar::StudyPtr study = bench_.study();
    job_.cancel();
    if (!isVisible())
        return;
    if (!study || study->fault()) {
        list({}, study ? QString::fromStdString(study->fault()->message) : bench_.absence());
        return;
    }
    job_.start(
        [study](const CancelToken& cancel) {
            std::vector<Entry> entries;
            for (grammar::AssembledProgram& program : grammar::assemble(study->mapped().text)) {
                throwIfCancelled(cancel);
                entries.push_back(examine(std::move(program)));
            }
            return entries;
        },
        [this](std::vector<Entry> entries) { list(std::move(entries), {}); },
        [this](const Problem& problem) { list({}, QString::fromStdString(problem.message)); });
}

void ProgramsPane::list(std::vector<Entry> entries, const QString& absence) {
    const int row = list_->currentRow();
    list_->clear();
    entries_ = std::move(entries);
    for (const Entry& entry : entries_) {
        const QString number = QString::number(list_->count() + 1);
        list_->addItem(entry.isSilent
                           ? tr("%1  ·  silent").arg(number)
                           : tr("%1  ·  %2 kHz").arg(number, numberText(entry.sampleRate / 1000, 1)));
    }
    list_->setCurrentRow(std::min(std::max(row, 0), list_->count() - 1));
    listing_->setPlaceholderText(absence);
}

const ProgramsPane::Entry* ProgramsPane::current() const {
    const int row = list_->currentRow();
    return row >= 0 && row < std::ssize(entries_) ? &entries_[row] : nullptr;
}

void ProgramsPane::showCurrent() {
    wave_->setOutline(current() ? current()->outline : WaveformOutline());
    QStringList lines =
        current() ? QString::fromStdString(current()->program.listing).trimmed().split('\n') : QStringList();
    // The loop says more than the data, so it comes first.
    std::ranges::stable_partition(lines, [](const QString& line) { return line.contains('='); });
    listing_->setPlainText(lines.join('\n'));
}

void ProgramsPane::audition() {
    // The take goes along, so that the list stays that of the take on trial.
    if (const Entry* entry = current())
        bench_.workspace().player().play({.asset = bench_.assetId(),
                                          .instead = TestProgram{entry->program.listing},
                                          .take = bench_.workspace().timeline().subject().take});
}

void ProgramsPane::keep() {
    if (!current())
        return;
    Workspace& workspace = bench_.workspace();
    std::string name;
    for (int number = 1; name.empty() || workspace.project().findNamed<PatchAsset>(name) ||
                         std::ranges::count(workspace.names(), name, &NameInfo::name) > 0;
         ++number)
        name = "Noise" + std::to_string(number);
    const std::string text =
        "# " + tr("A program of instruction synthesis. Middle C runs it at its own speed.").toStdString() +
        "\nclass " + name + "(Instr):\n    def patch(hz, amp):\n        machine = " +
        unitCallOf(current()->program, "hz / step_to_hz(C4)") +
        "\n        machine * adsr(0.003, 0.01, 1, 0.05) * (amp * 0.6)\n";
    workspace.document().add(name, PatchAsset{text});
    workspace.notify(tr("Kept as the patch %1. It stays as it is when the grammar changes.")
                         .arg(QString::fromStdString(name)));
}

} // namespace talea::ui
