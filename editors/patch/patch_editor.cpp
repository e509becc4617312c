#include "editors/patch/patch_editor.h"

#include "core/pattern/kit.h"
#include "editors/common/definitions.h"
#include "editors/common/score_language.h"
#include "editors/common/source_pane.h"
#include "editors/patch/knob_panel.h"
#include "widgets/access/common_keys.h"
#include "widgets/graph/graph_view.h"
#include "widgets/keyboard/piano_keyboard.h"
#include "widgets/meters/scope_view.h"
#include "widgets/style/theme.h"

#include <QApplication>
#include <QComboBox>
#include <QFileInfo>
#include <QMenu>
#include <QScopedValueRollback>
#include <QSplitter>

namespace talea::ui {
namespace {

/// In the order of the text.
std::vector<const NameInfo*> patchesOf(const Workspace& workspace, AssetId source) {
    std::vector<const NameInfo*> found;
    for (const NameInfo& name : workspace.names())
        if (name.kind == NameInfo::Kind::Patch && name.definition.asset == source)
            found.push_back(&name);
    std::ranges::sort(found, {}, [](const NameInfo* name) { return name->definition.begin; });
    return found;
}

QSplitter* splitOf(Qt::Orientation orientation, QWidget* first, QWidget* second, const QList<int>& shares) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(space::tiny);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes(shares);
    return splitter;
}

} // namespace

PatchEditor::PatchEditor(Workspace& workspace, AssetId asset)
    : Editor(workspace, asset),
      source_(new SourcePane(workspace, asset, std::make_shared<ScoreLanguage>(workspace))),
      chooser_(new QComboBox),
      graph_(new GraphView),
      scope_(new ScopeView),
      probed_(makeLabel({}, "muted")),
      panel_(new KnobPanel(workspace)) {
    auto* lower = new QWidget;
    stack(lower, {makeBar(), splitOf(Qt::Horizontal, graph_, scope_, {7200, 2800})})->setStretch(1, 1);
    stack(this, {splitOf(Qt::Vertical, source_, lower, {3800, 6200})});
    setFocusProxy(source_);
    setInspector(panel_);
    addMenuSeparator();
    for (QAction* action : {panel_->learnAction(), panel_->writeAction(), panel_->revertAction()})
        addMenuAction(action);

    connect(&source_->code(), &CodeEditor::cursorMoved, this, &PatchEditor::followCursor);
    connect(graph_, &GraphView::chosen, this, &PatchEditor::choose);
    connect(graph_, &GraphView::toggled, this, &PatchEditor::toggle);
    connect(panel_, &KnobPanel::touchedChanged, this, &PatchEditor::lightRoute);
    connect(panel_, &KnobPanel::settled, this, [this](const std::string& attribute, double value) {
        if (!isBuiltIn())
            write({{attribute, value}});
    });
    connect(panel_->writeAction(), &QAction::triggered, this,
            [this] { isBuiltIn() ? copyIntoProject() : write(panel_->changedValues()); });
    connect(&workspace.player(), &Player::ticked, this, &PatchEditor::readScope);
    // A letter's release would go elsewhere.
    connect(qApp, &QApplication::focusChanged, panel_, [this](QWidget*, const QWidget* now) {
        if (now != graph_ && !panel_->isAncestorOf(now))
            panel_->keys().releaseAll();
    });
    PatchEditor::programChanged();
}

PatchEditor::~PatchEditor() {
    panel_->disconnect(this);
    disconnect(qApp, nullptr, panel_, nullptr);
    panel_->keys().releaseAll();
}

QWidget* PatchEditor::makeBar() {
    auto* bar = new Bar;
    chooser_->setAccessibleName(tr("Patch"));
    chooser_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(chooser_, &QComboBox::textActivated, this, [this](const QString& name) {
        showPatch(name.toStdString());
        if (const NameInfo* patch = shownPatch(); patch && workspace().originsFit(assetId()))
            source_->code().select({assetId(), patch->definition.begin, patch->definition.begin});
    });
    bar->row()->addWidget(chooser_);

    const auto addTool = [&](const QString& text, const char* picture, const std::function<void()>& act) {
        QAction* action = addMenuAction(makeAction(this, text, picture));
        connect(action, &QAction::triggered, this, act);
        QToolButton* button = makeButton(action);
        bar->row()->addWidget(button);
        return button;
    };
    addTool(tr("Play This Patch"), "audition", [this] { audition(); });
    const ZoomActions zoom = makeZoomActions(
        graph_, [this](double factor) { graph_->zoomBy(factor); }, [this] { graph_->fit(); });
    // Their keys are letters in the text.
    for (QAction* action : zoom.all()) {
        removeAction(addMenuAction(action));
        bar->row()->addWidget(makeButton(action));
    }
    connect(addMenuAction(makeAction(this, tr("Go to the Graph"), {}, {"Ctrl+Shift+G"})), &QAction::triggered,
            graph_, [this] { graph_->setFocus(); });
    bar->addSeparator();
    auto* library = new QMenu(this);
    fillLibraryMenu(*library);
    connect(&workspace(), &Workspace::programChanged, library, [this, library] {
        if (!library->isVisible())
            fillLibraryMenu(*library);
    });
    QAction* browse = addMenuAction(makeAction(this, tr("Library"), "patch"));
    browse->setMenu(library);
    bar->row()->addWidget(makeButton(browse, Qt::ToolButtonTextBesideIcon));
    if (isBuiltIn())
        addTool(tr("Copy into the Project"), "copy", [this] {
            copyIntoProject();
        })->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    probed_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    probed_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    bar->row()->addWidget(probed_, 1);
    return bar;
}

void PatchEditor::fillLibraryMenu(QMenu& menu) {
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    QMenu* instruments = menu.addMenu(tr("Instruments"));
    QMenu* drums = menu.addMenu(tr("Drums"));
    QMenu* effects = menu.addMenu(tr("Effects"));
    for (const NameInfo& name : workspace().names()) {
        if (name.kind != NameInfo::Kind::Patch || workspace().project().find(name.definition.asset))
            continue;
        const std::string& file = workspace().program()->source(name.definition.asset)->name;
        QMenu* group = file == "kit.patch" ? drums : file == "effects.patch" ? effects : instruments;
        group->setToolTipsVisible(true);
        if (file != "players.patch")
            group
                ->addAction(QString::fromStdString(name.name), this,
                            [this, place = name.definition] {
                                workspace().jumpTo({place.asset, place.begin, place.begin});
                            })
                ->setToolTip(plainToolTip(QString::fromStdString(name.help)));
    }
}

/// The library keeps a blank line between its patches, and none within one.
void PatchEditor::copyIntoProject() {
    const NameInfo* patch = shownPatch();
    if (!patch)
        return;
    std::string text = withValues(source_->code().source(), panel_->changedValues());
    const std::size_t gap = text.rfind("\n\n", text.find("class " + patch->name + '('));
    text.erase(0, gap == std::string::npos ? 0 : gap + 2);
    text.erase(std::min(text.find("\n\n"), text.size() - 1) + 1);
    workspace().open(document().add(patch_, PatchAsset{text}));
}

QString PatchEditor::title() const {
    if (!isBuiltIn())
        return Editor::title();
    return tr("%1 (built in)")
        .arg(QFileInfo(QString::fromStdString(workspace().program()->source(assetId())->name)).baseName());
}

const NameInfo* PatchEditor::shownPatch() const {
    const std::vector<const NameInfo*> patches = patchesOf(workspace(), assetId());
    const auto found = std::ranges::find(patches, patch_, &NameInfo::name);
    return found == patches.end() ? nullptr : *found;
}

Subject PatchEditor::subject() const {
    const NameInfo* patch = shownPatch();
    if (!patch || (!isBuiltIn() && patch == mainPatchOf(workspace(), assetId())))
        return Editor::subject();
    const std::string tune =
        "[ note(C3, E) | note(G3, E) | note(C4, E) | note(E4, E) | [ note(G4, H) ; note(C5, H) ] ]";
    if (patch->isEffect)
        return {assetId(), patch_ + '(' + tune + ')'};
    if (pattern::findKitDrum(patch_))
        return {assetId(), "MakeTrack(\"" + patch_ + "\", steps(\"X.xX\")) ~ E"};
    return {assetId(), "with(" + patch_ + ", " + tune + ')'};
}

bool PatchEditor::reveal(Span span) {
    const bool shown = Editor::reveal(span);
    followCursor();
    return shown;
}

void PatchEditor::programChanged() {
    chooser_->clear();
    for (const NameInfo* patch : patchesOf(workspace(), assetId()))
        chooser_->addItem(QString::fromStdString(patch->name));
    chooser_->setEnabled(chooser_->count() > 0);
    if (shownPatch())
        inspect();
    else
        showPatch(chooser_->itemText(isBuiltIn() ? 0 : chooser_->count() - 1).toStdString());
    if (cursorWaits_)
        followCursor();
    if (!unwritten_.empty() && workspace().isCompiled()) {
        for (const auto& [attribute, value] : unwritten_)
            LiveAttributes::of(workspace()).set({patch_, attribute}, value);
        write({});
    }
}

void PatchEditor::currentChanged() {
    takeKeyboard();
    probe(graph_->selected());
}

void PatchEditor::takeKeyboard() {
    if (const NameInfo* patch = shownPatch(); isCurrent() && patch && isInstrument(*patch))
        borrowKeyboard(patch_);
    else
        returnKeyboard();
}

void PatchEditor::showPatch(const std::string& name) {
    patch_ = name;
    openInstances_.clear();
    unwritten_.clear();
    graph_->select({});
    inspect();
    graph_->fit();
    takeKeyboard();
    emit subjectChanged();
}

void PatchEditor::inspect() {
    chooser_->setCurrentText(QString::fromStdString(patch_));
    blueprint_ = {};
    fault_ = tr("Write a patch above, or open one from the Library, and its graph shows here.");
    try {
        if (!patch_.empty())
            blueprint_ = workspace().program()->inspect(patch_);
    } catch (const Fault& fault) {
        fault_ = QString::fromUtf8(fault.what());
    }
    panel_->setPatch(patch_, blueprint_, isBuiltIn());
    draw();
}

void PatchEditor::draw() {
    constexpr std::size_t mostBoxes = 800;
    const std::optional<std::size_t> selected = graph_->selected();
    const std::size_t countBefore = picture_.diagram().boxes.size();
    picture_ = {blueprint_, openInstances_, [this](Span span) {
                    const Program& program = *workspace().program();
                    const Source* source = program.source(span.asset);
                    const std::string_view text = !source ? ""
                                                  : span.asset == assetId()
                                                      ? program.textOfPatch(Symbol(patch_))
                                                      : source->text;
                    return QString::fromUtf8(text.substr(std::min<std::size_t>(span.begin, text.size()),
                                                         std::min(span.end - span.begin, 200U)))
                        .simplified();
                }};
    const std::size_t count = picture_.diagram().boxes.size();
    if (count > mostBoxes)
        graph_->setDiagram(
            {}, tr("This patch has %1 boxes, and no more than %2 are drawn.").arg(count).arg(mostBoxes));
    else
        graph_->setDiagram(picture_.diagram(), fault_);
    if (count == countBefore)
        graph_->select(selected);
    if (count > mostBoxes)
        openInstances_.clear();
    probe(graph_->selected());
    lightRoute();
}

void PatchEditor::followCursor() {
    cursorWaits_ = !movesCursor_ && !workspace().originsFit(assetId());
    if (movesCursor_ || cursorWaits_)
        return;
    const std::uint32_t offset = source_->code().cursorOffset();
    const NameInfo* around = nullptr;
    for (const NameInfo* patch : patchesOf(workspace(), assetId()))
        if (patch->definition.begin <= offset + std::strlen("class "))
            around = patch;
    if (around && around->name != patch_)
        showPatch(around->name);
    graph_->select(graph_->diagram().boxes.empty() ? std::nullopt : picture_.boxAt(assetId(), offset));
    probe(graph_->selected());
    lightRoute();
}

void PatchEditor::choose(std::size_t box) {
    const PatchPicture::Meaning& meaning = picture_.meaningOf(box);
    // What was written elsewhere is shown by the call that brought it here.
    std::optional<std::size_t> shown = box;
    while (shown && picture_.meaningOf(*shown).span.asset != assetId())
        shown = picture_.diagram().boxes[*shown].frame;
    if (shown && workspace().originsFit(assetId())) {
        const QScopedValueRollback moving(movesCursor_, true);
        source_->code().select(picture_.meaningOf(*shown).span);
    }
    if (meaning.attribute)
        panel_->pick(*meaning.attribute);
    probe(box);
    lightRoute();
}

void PatchEditor::toggle(std::size_t box) {
    const std::size_t instance = *picture_.meaningOf(box).instance;
    if (openInstances_.erase(instance) == 0)
        openInstances_.insert(instance);
    draw();
    if (!graph_->diagram().boxes.empty())
        graph_->select(picture_.boxOfInstance(instance));
    probe(graph_->selected());
}

/// A box with no signal of its own leaves the scope on the output.
void PatchEditor::probe(std::optional<std::size_t> box) {
    const std::optional<std::size_t> unit = box ? picture_.meaningOf(*box).unit : std::nullopt;
    const std::optional<patch::NodeIndex> node = unit ? blueprint_.units[*unit].node : std::nullopt;
    probed_->setText(node ? tr("Scope: %1").arg(picture_.diagram().boxes[*box].title) : tr("Scope: out"));
    if (isCurrent() && blueprint_.plan)
        workspace().player().transport().probe(blueprint_.plan, node.value_or(blueprint_.plan->left));
}

void PatchEditor::lightRoute() {
    std::optional<std::size_t> attribute = panel_->touched();
    if (!attribute && graph_->selected())
        attribute = picture_.meaningOf(*graph_->selected()).attribute;
    std::vector<Span> spans;
    if (attribute && workspace().originsFit(assetId()))
        for (const patch::Blueprint::Hop& hop : blueprint_.attributes[*attribute].route)
            if (hop.span.asset == assetId())
                spans.push_back(hop.span);
    source_->code().setLit(CodeEditor::Light::Related, spans);
    graph_->setRoute(attribute ? picture_.routeOf(*attribute) : std::set<std::size_t>());
}

void PatchEditor::readScope() {
    Player& player = workspace().player();
    if (!scope_->isVisible())
        return;
    // With nothing to play the engine may rest, and its last samples with it.
    const bool sounds = isCurrent() && (player.status().tones > 0 || player.isPlaying());
    scope_->display(sounds ? player.transport().readProbe(ScopeView::sampleCount)
                           : std::vector<float>(ScopeView::sampleCount),
                    player.status().rate.hz);
}

std::string PatchEditor::withValues(std::string text, const std::map<std::string, double>& values) const {
    std::map<Span, double, std::greater<>> lastFirst;
    for (const patch::Blueprint::Attribute& attribute : blueprint_.attributes)
        if (values.contains(attribute.name) && attribute.literal && attribute.literal->asset == assetId())
            lastFirst[*attribute.literal] = values.at(attribute.name);
    for (const auto& [span, value] : lastFirst)
        text.replace(span.begin, span.end - span.begin, QString::number(value, 'g', 7).toStdString());
    return text;
}

void PatchEditor::write(const std::map<std::string, double>& values) {
    for (const auto& [attribute, value] : values)
        unwritten_[attribute] = value;
    if (!workspace().isCompiled())
        return;
    const std::map<std::string, double> wanted = std::exchange(unwritten_, {});
    if (!workspace().originsFit(assetId()))
        return workspace().notify(tr("The knobs can be written into the source once its errors are mended."));
    for (const patch::Blueprint::Attribute& attribute : blueprint_.attributes)
        if (wanted.contains(attribute.name) && (!attribute.literal || attribute.literal->asset != assetId()))
            workspace().notify(tr("%1 starts from no plain number, so its value is heard but not written.")
                                   .arg(QString::fromStdString(attribute.name)));
    const QScopedValueRollback moving(movesCursor_, true);
    document().setText(assetId(), withValues(source_->code().source(), wanted), tr("Turn a Knob"), Merge::No);
}

void PatchEditor::keyPressEvent(QKeyEvent* event) {
    event->setAccepted(graph_->hasFocus() && event->key() != Qt::Key_Shift && panel_->keys().play(*event));
}

void PatchEditor::keyReleaseEvent(QKeyEvent* event) {
    keyPressEvent(event);
}

} // namespace talea::ui
