#include "editors/warp/warp_editor.h"

#include "core/warp/curve_edit.h"
#include "core/warp/curve_presets.h"
#include "editors/warp/warp_inspector.h"

#include <QMenu>
#include <QSplitter>
#include <QTabWidget>

namespace talea::ui {

WarpEditor::WarpEditor(Workspace& workspace, AssetId asset)
    : Editor(workspace, asset),
      session_(workspace.document(), asset),
      beforeAfter_(workspace, session_),
      tapBar_(workspace.player(), session_) {
    layOut(makeBar());
    linkViews();
    auto* form = new WarpInspector(session_);
    setInspector(form);
    for (CurveCanvas* canvas : std::initializer_list<CurveCanvas*>{&tempo_, &time_}) {
        canvas->setSnapping(true);
        connect(canvas, &CurveCanvas::focused, this, [this, canvas] { active_ = canvas; });
        connect(canvas, &CurveCanvas::typingRequested, form, &WarpInspector::focusFirstField);
        connect(canvas, &CurveCanvas::menuRequested, this,
                [this](QPoint global, QPointF value) { showMenu(global, value.x()); });
    }
    connect(&workspace.player(), &Player::ticked, this, &WarpEditor::showPlayhead);
    setFocusProxy(&tempo_);
}

void WarpEditor::layOut(Bar* bar) {
    auto* views = new QSplitter;
    for (Plot* plot : std::initializer_list<Plot*>{&tempo_, &time_, &inverse_})
        views->addWidget(plot);
    inverse_.hide();
    views->setSizes({600, 400, 400});
    auto* previews = new QTabWidget;
    previews->setDocumentMode(true);
    previews->addTab(&beforeAfter_, tr("Notes"));
    previews->addTab(&treatments_, tr("Treatments of a Signal"));
    auto* column = new QSplitter(Qt::Vertical);
    column->addWidget(views);
    column->addWidget(previews);
    column->setCollapsible(0, false);
    column->setSizes({650, 350});
    stack(this, {bar, &tapBar_, column});
}

void WarpEditor::linkViews() {
    const auto follow = [this](const Plot& leader) {
        const Interval beats = leader.view().x;
        tempo_.setView({beats, tempo_.view().y});
        time_.setView({beats, time_.view().y});
        inverse_.setView({time_.view().y, beats});
        beforeAfter_.setBeats(beats);
        treatments_.setBeats(beats);
    };
    for (Plot* plot : std::initializer_list<Plot*>{&tempo_, &time_})
        connect(plot, &Plot::viewChanged, this, [follow, plot] { follow(*plot); });
    follow(tempo_);
}

QAction* WarpEditor::addCommand(const QString& text, const QString& picture, const QKeySequence& keys,
                                const std::function<void()>& run) {
    QAction* action = addMenuAction(makeAction(this, text, picture, keys));
    connect(action, &QAction::triggered, this, [this, run] {
        if (!session_.inGesture())
            run();
    });
    return action;
}

Bar* WarpEditor::makeBar() {
    auto* bar = new Bar;
    const auto show = [bar](QAction* action) {
        bar->row()->addWidget(makeButton(action, Qt::ToolButtonTextBesideIcon));
        return action;
    };
    show(makePresets());
    QAction* smoothing = show(addCommand(tr("Smooth"), {}, Qt::Key_M, [this] { smooth(); }));
    show(addCommand(tr("Pin"), "pin", Qt::Key_P, [this] { pinBeat(chosenBeats().high); }));
    show(addCommand(tr("Tap"), "midi", Qt::Key_T, [this] {
        active_->setFocus();
        tapBar_.tap();
    }))->setAutoRepeat(false);
    pointCommands_ << addCommand(tr("Pause Here"), "pause", Qt::Key_F, [this] { togglePause(); })
                   << addCommand(tr("Skip These Beats"), "forward", Qt::Key_K, [this] { toggleSkip(); })
                   << smoothing;
    addCommand(tr("Fit to Pins"), {}, {"Shift+P"}, [this] { session_.fitToPins(); });
    addMenuSeparator();
    bar->row()->addStretch();

    show(makeStack());
    QAction* inverse = show(addMenuAction(makeAction(this, tr("Inverse"), {}, Qt::Key_I)));
    inverse->setCheckable(true);
    connect(inverse, &QAction::toggled, &inverse_, &QWidget::setVisible);
    QAction* snap = addMenuAction(makeAction(this, tr("Snap to Beats"), "snap", Qt::Key_S));
    snap->setCheckable(true);
    snap->setChecked(true);
    connect(snap, &QAction::toggled, &tempo_, &CurveCanvas::setSnapping);
    connect(snap, &QAction::toggled, &time_, &CurveCanvas::setSnapping);
    bar->row()->addWidget(makeButton(snap));
    addMenuSeparator();

    const CurveCanvas::Commands common =
        CurveCanvas::makeCommands(this, [this]() -> CurveCanvas& { return *active_; });
    addMenuAction(common.menu);
    pointCommands_ << common.remove;
    connect(common.zoom.fit, &QAction::triggered, &tempo_, &Plot::goHome);
    connect(common.zoom.fit, &QAction::triggered, &time_, &Plot::goHome);
    for (QAction* action : common.zoom.all())
        bar->row()->addWidget(makeButton(action));
    return bar;
}

QAction* WarpEditor::makePresets() {
    auto* menu = new QMenu(tr("Presets"), this);
    const auto part = [&](const QString& text, const std::function<WarpCurve(double)>& make) {
        menu->addAction(text, this, [this, text, make] { insertPreset(text, make); });
    };
    part(tr("Accelerando"), [](double beats) { return tempoRamp(beats, 1.5); });
    part(tr("Ritardando"), [](double beats) { return tempoRamp(beats, 0.6); });
    part(tr("Rubato"), [this](double beats) {
        return rubato(beats, 2 * workspace().project().meter.bar().count.toDouble(), 0.35);
    });
    menu->addSeparator();
    const auto whole = [&](const QString& text, const WarpCurve& curve) {
        menu->addAction(text, this, [this, text, curve] { session_.replaceCurve(text, curve); });
    };
    whole(tr("Light Swing of Eighths"), swing(0.5, 0.58));
    whole(tr("Triplet Swing of Eighths"), swing(0.5, 2.0 / 3));
    whole(tr("Swing of Sixteenths"), swing(0.25, 0.6));
    menu->addSeparator();
    whole(tr("Steady"), withFirstPoint({}));
    return addMenuAction(menu->menuAction());
}

QAction* WarpEditor::makeStack() {
    auto* menu = new QMenu(tr("Stack"), this);
    menu->menuAction()->setToolTip(tr("Show other curves, and their composition with this one"));
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        const Project& project = workspace().project();
        for (const AssetPtr& other : project.assets) {
            if (!other->as<WarpCurve>() || other->id == assetId() || other->id == project.masterWarp)
                continue;
            QAction* item = menu->addAction(plainMenuText(QString::fromStdString(other->name)), this,
                                            [this, id = other->id](bool on) { session_.setStacked(id, on); });
            item->setCheckable(true);
            item->setChecked(std::ranges::count(session_.stack(), other->id, &WarpSession::Layer::id) > 0);
        }
        if (menu->isEmpty())
            menu->addAction(tr("Add another warp to stack it on this one"))->setEnabled(false);
        menu->addSeparator();
        menu->addAction(tr("Add the Composition as a Warp"), this, &WarpEditor::addComposition)
            ->setEnabled(!session_.stack().empty());
    });
    return addMenuAction(menu->menuAction());
}

void WarpEditor::showMenu(QPoint global, double beat) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Pin %1").arg(session_.placeText(beat)), this, [this, beat] { pinBeat(beat); });
    menu->addActions(pointCommands_);
    menu->popup(global);
}

void WarpEditor::showPlayhead() {
    if (!isVisible())
        return;
    const Player& player = workspace().player();
    const bool shows = player.isPlaying() && !tapBar_.isListening();
    const double seconds = player.position().count;
    const std::optional beat = shows ? std::optional(session_.beatAt(seconds)) : std::nullopt;
    tempo_.setPlayhead(beat);
    time_.setPlayhead(beat);
    inverse_.setPlayhead(shows ? std::optional(seconds) : std::nullopt);
}

Interval WarpEditor::chosenBeats() const {
    const std::vector<CurvePoint>& points = session_.curve().points;
    const PointSelection& selection = session_.selection();
    if (!selection.empty())
        return {points[selection.front()].beat, points[selection.back()].beat};
    const bool hasLength = points.back().beat > 0 && !session_.curve().repeats;
    return {0, hasLength ? points.back().beat : session_.bars().bar(4).start.count.toDouble()};
}

void WarpEditor::insertPreset(const QString& label, const std::function<WarpCurve(double)>& make) {
    const Interval beats = chosenBeats();
    const double twoBars = 2 * session_.bars().barAt(beats.low).meter.bar().count.toDouble();
    const WarpCurve part = make(beats.size() > 0 ? beats.size() : twoBars);
    session_.apply(label, [&](WarpCurve& curve, PointSelection& selection) {
        if (curve.repeats)
            curve.points = withFirstPoint({}).points;
        selection = splice(curve, beats.low, part);
        // With pins, the preset is to give way too, or nothing might be left that can.
        if (!curve.pins.empty())
            selection.clear();
    });
}

void WarpEditor::pinBeat(double beat) {
    if (beat > 0)
        session_.addPin(beat);
    else
        workspace().notify(tr("A curve always starts at time 0. Pin a later beat."));
}

void WarpEditor::smooth() {
    session_.apply(tr("Smooth"), [](WarpCurve& curve, PointSelection& selection) {
        const bool isPart = selection.size() > 2;
        const std::size_t count = curve.points.size();
        smoothCurve(curve, isPart ? selection.front() : 0, isPart ? selection.back() : count - 1);
        if (curve.points.size() != count)
            selection.clear();
    });
}

void WarpEditor::togglePause() {
    if (session_.selection().empty())
        workspace().notify(tr("Select the point at which to pause."));
    session_.editSelected(tr("Pause"), [](CurvePoint& point) { point.pause = point.pause > 0 ? 0 : 1; });
}

void WarpEditor::toggleSkip() {
    if (session_.selection().empty())
        workspace().notify(tr("Select the points between which to skip."));
    session_.apply(tr("Skip"), [](WarpCurve& curve, PointSelection& selection) {
        if (selection.empty())
            return;
        using Segment = CurvePoint::Segment;
        const Segment wanted =
            curve.points[selection.front()].segment == Segment::Skip ? Segment::Ramp : Segment::Skip;
        for (std::size_t i = selection.front(); i < std::max(selection.back(), selection.front() + 1); ++i)
            curve.points[i].segment = wanted;
    });
}

void WarpEditor::addComposition() {
    constexpr double mostSteps = 2048;
    const double beats = tempo_.home().x.high;
    const double step = std::max(0.125, std::exp2(std::ceil(std::log2(beats / mostSteps))));
    std::vector<double> times;
    for (int i = 0; i * step <= beats; ++i)
        times.push_back(session_.composedTime(i * step));
    workspace().open(document().add(asset().name + "_stacked", curveThrough(times, step)));
}

} // namespace talea::ui
