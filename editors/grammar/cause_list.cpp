#include "editors/grammar/cause_list.h"

#include "widgets/code/code_editor.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QTreeWidget>

namespace talea::ui {
namespace {

using grammar::Cause;

QColor colorOfCause(Cause::Kind kind) {
    using enum Cause::Kind;
    switch (kind) {
    case Choice:
    case MetaChoice: return colorOf(TokenStyle::Definition);
    case Transformation: return colorOf(TokenStyle::Marker);
    case Setting:
    case Word: return colorOf(TokenStyle::Terminal);
    case Map: return colorOf(TokenStyle::Keyword);
    case Omitted: break;
    }
    return theme().mutedText;
}

} // namespace

CauseList::CauseList(Workbench& bench)
    : bench_(bench),
      headline_(makeParagraph({}, "")),
      rows_(new QTreeWidget),
      empty_(makeEmptyState(tr("Click a note in the timeline, or a token under Stages, to see the rules, "
                               "choices and transformations that made it."))) {
    stack(this, {headline_, rows_, empty_});
    headline_->setContentsMargins(space::medium, space::small, space::medium, space::small);
    rows_->setObjectName("causes");
    rows_->setAccessibleName(tr("Why this note"));
    rows_->setColumnCount(3);
    rows_->setHeaderHidden(true);
    rows_->setRootIsDecorated(false);
    rows_->header()->setStretchLastSection(false);
    rows_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    rows_->header()->setSectionResizeMode(0, QHeaderView::Stretch);

    const auto chooseItem = [this](QTreeWidgetItem* item) { choose(rows_->indexOfTopLevelItem(item)); };
    connect(rows_, &QTreeWidget::itemClicked, this, chooseItem);
    connect(rows_, &QTreeWidget::currentItemChanged, this, chooseItem);
    connect(&bench, &Workbench::selectionChanged, this, &CauseList::list);
    followTheme(this, [this] { list(); });
}

QString CauseList::headline() const {
    const grammar::Study& study = *bench_.study();
    const std::optional<Workbench::Pick>& pick = bench_.pick();
    if (!study.derivation())
        return tr("This derivation is too large to record, so its choices cannot be shown.");
    if (!pick)
        return tr("How the selected branch came about:");
    const grammar::Token token =
        pick->morpheme ? study.morphemes()[*pick->morpheme] : study.structure().tokens[pick->position];
    return tr("How this %1 came about:").arg(QString::fromStdString(study.vocabulary().spelling(token.word)));
}

void CauseList::list() {
    if (choosing_)
        return;
    const QScopedValueRollback guard(choosing_, true);
    const grammar::StudyPtr& study = bench_.study();
    causes_.clear();
    if (const auto& pick = bench_.pick())
        causes_ = pick->morpheme ? causesOfMorpheme(*study, *pick->morpheme)
                                 : causesOfPosition(*study, pick->position);
    const auto isSelected = [this](const Cause& cause) { return cause.node == bench_.branch(); };
    if (bench_.branch() != grammar::none && std::ranges::none_of(causes_, isSelected))
        causes_ = causesOfBranch(*study, bench_.branch());

    rows_->clear();
    for (const Cause& cause : causes_) {
        const std::string* text = bench_.workspace().textOf(cause.span.asset);
        const bool fits = text && bench_.workspace().originsFit(cause.span.asset);
        auto* row = new QTreeWidgetItem(
            rows_, {QString::fromStdString(cause.text), QString::fromStdString(cause.detail),
                    fits ? tr("line %1").arg(locate(*text, cause.span.begin).line) : QString()});
        row->setFont(0, codeFont());
        row->setToolTip(0, plainToolTip(row->text(0)));
        row->setForeground(0, colorOfCause(cause.kind));
        row->setForeground(1, theme().mutedText);
        row->setForeground(2, theme().faintText);
        const bool isChoice = cause.kind == Cause::Kind::Choice || cause.kind == Cause::Kind::MetaChoice;
        if (isChoice && lockOver(*study, cause.node))
            row->setIcon(0, icon("lock", &Theme::gold));
        if (isChoice && isSelected(cause))
            rows_->setCurrentItem(row);
    }
    headline_->setText(causes_.empty() ? QString() : headline());
    headline_->setVisible(!causes_.empty());
    rows_->setVisible(!causes_.empty());
    empty_->setVisible(causes_.empty());
}

void CauseList::choose(int row) {
    if (choosing_ || row < 0)
        return;
    const QScopedValueRollback guard(choosing_, true);
    const Cause cause = causes_.at(row);
    if (cause.node != grammar::none)
        bench_.selectBranch(cause.node);
    bench_.jumpTo(cause.span);
    if (rows_->isVisible())
        rows_->setFocus();
}

} // namespace talea::ui
