#include "editors/grammar/take_form.h"

#include "widgets/style/theme.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpressionValidator>

namespace talea::ui {

TakeForm::TakeForm(Workbench& bench, QAction* unlockAll, QAction* forgetRolls)
    : bench_(bench),
      seed_(new QLineEdit),
      followsPiece_(new QCheckBox(tr("Use the piece's seed"))),
      locks_(new QListWidget),
      remarks_(makeParagraph({})) {
    addHeading(tr("Take"));
    addRow(tr("Seed"), seed_);
    addWide(followsPiece_);
    addHeading(tr("Locks"));
    addWide(locks_);
    addWide(remarks_);
    addWide(makeButton(unlockAll, Qt::ToolButtonTextBesideIcon));
    addWide(makeButton(forgetRolls, Qt::ToolButtonTextBesideIcon));

    seed_->setValidator(new QRegularExpressionValidator(QRegularExpression("[0-9]{1,18}"), seed_));
    setRole(locks_, "panel");
    locks_->setObjectName("locks");
    locks_->setIconSize({16, 16});
    locks_->setAccessibleName(tr("Locks"));
    locks_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    locks_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QAction* unlock = makeAction(locks_, tr("Unlock"), "unlock", QKeySequence::Delete);
    unlock->setShortcutContext(Qt::WidgetShortcut);
    locks_->addAction(unlock);
    locks_->setContextMenuPolicy(Qt::ActionsContextMenu);

    connect(seed_, &QLineEdit::editingFinished, this, [this] {
        if (const Seed seed{seed_->text().toULongLong()};
            seed_->isModified() && seed != bench_.seedOf(bench_.heardTake()))
            bench_.keep(bench_.withSeed(seed), tr("Change Seed"));
    });
    connect(followsPiece_, &QCheckBox::clicked, this, [this](bool follows) {
        grammar::Take take = bench_.heardTake();
        take.seed = follows ? std::nullopt : std::optional(bench_.seedOf(take));
        bench_.keep(take, tr("Change Seed"));
    });
    connect(locks_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            bench_.selectBranch(states_.at(row).node.value_or(grammar::none));
    });
    connect(unlock, &QAction::triggered, this, [this] {
        if (locks_->currentRow() >= 0)
            bench_.unlock(bench_.study()->request().take.locks.at(locks_->currentRow()).place);
    });
    connect(&bench, &Workbench::takesChanged, this, &TakeForm::showSeed);
    connect(&bench, &Workbench::studyChanged, this, &TakeForm::listLocks);
    showSeed();
    listLocks();
}

void TakeForm::showSeed() {
    const grammar::Take& take = bench_.heardTake();
    seed_->setText(QString::number(static_cast<std::uint64_t>(bench_.seedOf(take))));
    followsPiece_->setChecked(!take.seed);
}

void TakeForm::listLocks() {
    constexpr int mostRows = 6;
    const QSignalBlocker quiet(locks_);
    const grammar::StudyPtr& study = bench_.study();
    states_ = study ? lockStates(*study) : std::vector<grammar::LockState>();
    locks_->clear();
    QStringList remarks;
    for (std::size_t index = 0; index < states_.size(); ++index) {
        const grammar::LockState& state = states_[index];
        const QString label = QString::fromStdString(study->request().take.locks[index].label);
        const grammar::Extent extent = state.node ? study->extent(*state.node) : grammar::Extent();
        if (!state.node)
            remarks << tr("The rules no longer lead to the locked %1.").arg(label);
        else if (!state.defiantRules.empty())
            remarks << tr("The locked %1 has changed: %2 cannot choose as before.")
                           .arg(label, bench_.listRules(state.defiantRules));
        const bool holds = state.node && state.defiantRules.empty();
        new QListWidgetItem(holds ? icon("lock", &Theme::gold) : icon("warning", &Theme::warning),
                            extent.empty() ? label : tr("%1, beat %2").arg(label, numberText(extent.from, 2)),
                            locks_);
    }
    if (states_.empty())
        remarks << tr("Click a note, then lock its branch. It stays as it is in every take.");
    remarks_->setText(remarks.join('\n'));
    remarks_->setVisible(!remarks.empty());
    locks_->ensurePolished();
    locks_->setFixedHeight(std::min(locks_->count(), mostRows) * std::max(0, locks_->sizeHintForRow(0)));
    locks_->setVisible(!states_.empty());
}

} // namespace talea::ui
