#include "editors/common/source_pane.h"

namespace talea::ui {
namespace {

void dropRepeats(std::vector<Span>& spans) {
    std::ranges::sort(spans);
    spans.erase(std::ranges::unique(spans).begin(), spans.end());
}

} // namespace

SourcePane::SourcePane(Workspace& workspace, AssetId asset, std::shared_ptr<const CodeLanguage> language,
                       QWidget* parent)
    : QWidget(parent),
      workspace_(workspace),
      asset_(asset),
      code_(new CodeEditor),
      findBar_(new FindBar(*code_)) {
    stack(this, {findBar_, code_});
    setFocusProxy(code_);
    code_->setAccessibleName(tr("Source"));
    code_->setLanguage(std::move(language));
    setAsset(asset);

    typingPause_.setSingleShot(true);
    typingPause_.setInterval(450);
    connect(&typingPause_, &QTimer::timeout, this, &SourcePane::showProblems);
    connect(code_, &CodeEditor::edited, this, &SourcePane::store);
    connect(code_, &CodeEditor::definitionRequested, this, [this](Span span) {
        if (span.asset == AssetId::None || span.asset == asset_)
            reveal(span);
        else
            workspace_.jumpTo(span);
    });
    connect(&workspace.document(), &Document::changed, this, [this](const Change& change) {
        if (change.touches(asset_))
            load();
    });
    connect(&workspace, &Workspace::programChanged, code_, &CodeEditor::rehighlight);
    connect(&workspace, &Workspace::problemsChanged, this, &SourcePane::showProblems);
    connect(&workspace.player(), &Player::ticked, this, &SourcePane::lightSounding);
    connect(&workspace.timeline(), &Timeline::selectionChanged, this, &SourcePane::lightSelected);
}

void SourcePane::setAsset(AssetId asset) {
    asset_ = asset;
    code_->setSource({});
    load();
    code_->setProblems({});
    showProblems();
}

void SourcePane::load() {
    const std::string* text = workspace_.textOf(asset_);
    code_->setReadOnly(!workspace_.project().find(asset_));
    code_->setTextInteractionFlags(code_->textInteractionFlags() | Qt::TextSelectableByKeyboard);
    code_->setSource(text ? *text : std::string());
}

void SourcePane::store(CodeEditor::Edit edit) {
    typingPause_.start();
    if (edit == CodeEditor::Edit::StartsStep)
        workspace_.document().endMerging();
    workspace_.document().setText(asset_, code_->source(), tr("Typing"));
}

void SourcePane::reveal(Span span) {
    code_->select(span);
    code_->setFocus();
}

void SourcePane::showProblems() {
    if (!workspace_.isCompiled())
        return;
    Problems own;
    std::ranges::copy_if(workspace_.problems(), std::back_inserter(own),
                         [this](const Problem& problem) { return problem.span.asset == asset_; });
    if (own.empty() || !typingPause_.isActive())
        code_->setProblems(own);
}

void SourcePane::lightSounding() {
    std::vector<Span> spans;
    if (isVisible())
        for (const Origin& origin : workspace_.player().status().sounding)
            if (origin.span.asset == asset_)
                spans.push_back(origin.span);
    if (!spans.empty() && !workspace_.originsFit(asset_))
        spans.clear();
    dropRepeats(spans);
    if (spans != sounding_)
        code_->setLit(CodeEditor::Light::Sounding, sounding_ = std::move(spans));
}

void SourcePane::lightSelected() {
    const Timeline& timeline = workspace_.timeline();
    std::vector<Span> spans;
    if (workspace_.originsFit(asset_))
        for (const std::size_t index : timeline.selection())
            if (const Span span = timeline.notes()[index].origin.span; span.asset == asset_)
                spans.push_back(span);
    dropRepeats(spans);
    code_->setLit(CodeEditor::Light::Selected, spans);
}

} // namespace talea::ui
