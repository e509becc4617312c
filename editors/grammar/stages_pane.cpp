#include "editors/grammar/stages_pane.h"

#include "core/grammar/study/replay.h"
#include "core/source/files.h"
#include "editors/grammar/mapped_view.h"
#include "editors/grammar/token_view.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QFileDialog>
#include <QSlider>
#include <QTabBar>

namespace talea::ui {

using grammar::Stage;

StagesPane::StagesPane(Workbench& bench, QAction* back, QAction* forward, QAction* save)
    : bench_(bench),
      stages_(new QTabBar),
      slider_(new QSlider(Qt::Horizontal)),
      caption_(makeLabel({}, "muted")),
      tokens_(new TokenView),
      mapped_(new MappedView(bench)) {
    stages_->setObjectName("stages");
    stages_->setAccessibleName(tr("Stage"));
    stages_->setExpanding(false);
    for (const QString& name : {tr("Rewritten"), tr("Transformed"), tr("Mapped")})
        stages_->addTab(name);
    auto* top = new Bar;
    top->row()->setContentsMargins(0, 0, space::small, 0);
    top->row()->addWidget(stages_);
    top->row()->addStretch();
    top->row()->addWidget(makeButton(save));

    slider_->setObjectName("step");
    slider_->setAccessibleName(tr("Step"));
    slider_->setRange(0, 0);
    caption_->setObjectName("stepCaption");
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* stepper = new Bar;
    stepper->row()->addWidget(makeButton(back));
    stepper->row()->addWidget(makeButton(forward));
    stepper->row()->addWidget(slider_, 2);
    stepper->row()->addWidget(caption_, 5);
    stepper_ = stepper;
    QVBoxLayout* column = stack(this, {top, tokens_, mapped_, stepper_});
    column->setStretchFactor(tokens_, 1);
    column->setStretchFactor(mapped_, 1);

    connect(stages_, &QTabBar::currentChanged, this, &StagesPane::load);
    connect(slider_, &QSlider::valueChanged, this, &StagesPane::load);
    connect(tokens_, &TokenView::picked, this, [this](std::size_t token) {
        if (stage() == Stage::Transformed)
            bench_.pickMorpheme(static_cast<std::uint32_t>(token));
        else if (!isStepping())
            bench_.pickPosition(static_cast<std::uint32_t>(token));
    });
    connect(&bench, &Workbench::studyChanged, this, &StagesPane::takeStudy);
    connect(&bench, &Workbench::selectionChanged, this, &StagesPane::decorate);
    connect(&bench, &Workbench::litChanged, this, &StagesPane::decorate);
}

Stage StagesPane::stage() const {
    return static_cast<Stage>(stages_->currentIndex());
}

bool StagesPane::isStepping() const {
    return stage() == Stage::Rewritten && slider_->value() < slider_->maximum();
}

void StagesPane::step(int by) {
    const int stops = slider_->maximum() + 1;
    stages_->setCurrentIndex(0);
    slider_->setValue((slider_->value() + by + stops) % stops);
}

void StagesPane::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    load();
}

void StagesPane::takeStudy() {
    const QSignalBlocker quiet(slider_);
    const bool wasAtEnd = slider_->value() == slider_->maximum();
    slider_->setMaximum(bench_.study() ? static_cast<int>(bench_.study()->structure().steps) : 0);
    if (wasAtEnd)
        slider_->setValue(slider_->maximum());
    replaying_.cancel();
    load();
}

void StagesPane::load() {
    const grammar::StudyPtr study = isVisible() ? bench_.study() : nullptr;
    stepper_->setVisible(stage() == Stage::Rewritten);
    tokens_->setVisible(stage() != Stage::Mapped);
    mapped_->setVisible(stage() == Stage::Mapped);
    if (study && isStepping()) {
        loadStep(*study);
        return;
    }
    replaying_.cancel();
    bench_.pointAt({bench_.assetId()});
    if (!study || stage() == Stage::Mapped) {
        tokens_->setTokens(nullptr, nullptr);
        tokens_->setEmptyText(bench_.absence());
        caption_->clear();
        return;
    }
    const bool isFirst = stage() == Stage::Rewritten;
    tokens_->setTokens({study, isFirst ? &study->structure().tokens : &study->morphemes()},
                       &study->vocabulary());
    tokens_->setEmptyText(study->fault() && !isFirst ? QString::fromStdString(study->fault()->message)
                                                     : tr("The string is empty."));
    caption_->setText(tr("Tokens: %L1  ·  Steps: %L2").arg(tokens_->size()).arg(slider_->maximum()));
    decorate();
}

void StagesPane::loadStep(const grammar::Study& study) {
    replaying_.start(
        [request = study.request(), number = slider_->value()](const CancelToken& cancel) mutable {
            request.cancel = cancel;
            return std::make_shared<const grammar::ReplayedStep>(
                grammar::replay(request, number).value_or(grammar::ReplayedStep()));
        },
        [this, rules = study.request().grammar](const std::shared_ptr<const grammar::ReplayedStep>& step) {
            const grammar::Rule& rule = rules->rules[step->rule];
            tokens_->setTokens({step, &step->tokens}, &step->vocabulary);
            tokens_->setRewrite({step->matchBegin, step->replacementBegin, step->replacementEnd});
            const QString when = step->cycle == 0 ? tr("metaproduction") : tr("cycle %1").arg(step->cycle);
            caption_->setText(tr("%L1 of %L2  ·  %3  ·  line %4")
                                  .arg(step->number + 1)
                                  .arg(slider_->maximum())
                                  .arg(when)
                                  .arg(rule.line));
            bench_.pointAt(rule.span);
        });
}

void StagesPane::decorate() {
    if (isStepping())
        return;
    const bool isFirst = stage() == Stage::Rewritten;
    const auto& lit = bench_.lit();
    tokens_->setLit({lit, !lit ? nullptr : isFirst ? &lit->positions : &lit->morphemes});
    const auto& pick = bench_.pick();
    const std::optional<std::uint32_t> current = !pick || tokens_->size() == 0 ? std::nullopt
                                                 : isFirst                     ? pick->position
                                                                               : pick->morpheme;
    tokens_->setCurrent(current);
}

void StagesPane::save() {
    const grammar::StudyPtr study = bench_.study();
    const Stage saved = stage();
    if (!study || (saved == Stage::Mapped && study->mapped().text.empty())) {
        bench_.workspace().notify(tr("This stage has no text to save. File > Export saves notes."));
        return;
    }
    const QString name = QString::fromStdString(bench_.workspace().project().find(bench_.assetId())->name);
    const QString file = QFileDialog::getSaveFileName(this, tr("Save Stage"), name + ".txt");
    if (file.isEmpty())
        return;
    saving_.start(
        [study, saved, path = std::filesystem::path(file.toStdString())](const CancelToken&) {
            const grammar::Tokens& tokens =
                saved == Stage::Rewritten ? study->structure().tokens : study->morphemes();
            writeFile(path, saved == Stage::Mapped ? study->mapped().text
                                                   : study->vocabulary().spell(tokens) + '\n');
            return true;
        },
        [this, file](bool) { bench_.workspace().notify(tr("Saved %1.").arg(file)); },
        [this](const Problem& problem) {
            bench_.workspace().notify(QString::fromStdString(problem.message));
        });
}

} // namespace talea::ui
