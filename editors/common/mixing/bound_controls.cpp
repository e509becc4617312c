#include "editors/common/mixing/bound_controls.h"

#include "editors/common/mixing/desk_commands.h"
#include "widgets/controls/controls.h"
#include "widgets/controls/value_bar.h"
#include "widgets/style/theme.h"

#include <QMenu>

#include <algorithm>

namespace talea::ui {

void popUp(QWidget& owner, QPoint globalPoint, const std::function<void(QMenu&)>& fill) {
    // Not the owner's child, since a command may do away with the owner.
    auto* menu = new QMenu(owner.window());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setToolTipsVisible(true);
    fill(*menu);
    menu->popup(globalPoint);
}

QMenu* makeLiveMenu(QWidget* owner, const std::function<void(QMenu&)>& fill) {
    auto* menu = new QMenu(owner);
    menu->setToolTipsVisible(true);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill] {
        menu->clear();
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        fill(*menu);
    });
    return menu;
}

void addHandleCommands(QMenu& menu, MixSession& session, const MixHandle& handle) {
    const bool isBypass = handle.target.kind == mix::Target::Kind::Bypass;
    menu.addAction(icon("envelope"),
                   isBypass ? MixSession::tr("Automate Bypass") : MixSession::tr("Automate"), &session,
                   [&session, handle] { session.automate(handle); });
    if (const std::optional<int> controller = session.controllerOf(handle);
        controller || session.isLearning(handle))
        menu.addAction(icon("midi"),
                       controller ? MixSession::tr("Forget Controller %1").arg(*controller)
                                  : MixSession::tr("Stop Learning"),
                       &session, [&session, handle] { session.unbind(handle); });
    else
        menu.addAction(icon("midi"),
                       isBypass ? MixSession::tr("MIDI Learn for Bypass") : MixSession::tr("MIDI Learn"),
                       &session, [&session, handle] { session.learn(handle); });
}

void bind(ValueControl& control, MixSession& session, const MixHandle& handle,
          const std::function<void(QMenu&)>& addToMenu) {
    const auto show = [&control, &session, handle] {
        const std::optional<int> controller = session.controllerOf(handle);
        control.display(session.valueOf(handle));
        control.setDriven(session.laneValueOf(handle).has_value());
        control.setBadge(session.isLearning(handle) ? "?"
                         : controller               ? QString::number(*controller)
                                                    : QString());
    };
    const auto fit = [&control, &session, handle] {
        const KnobSpec spec = session.specOf(handle);
        control.setRange(spec.range);
        control.setHome(spec.home);
    };
    QObject::connect(&session, &MixSession::changed, &control, show);
    QObject::connect(&session, &MixSession::playheadMoved, &control, [&session, handle, show] {
        if (session.laneValueOf(handle))
            show();
    });
    if (handle.target.kind == mix::Target::Kind::Attribute)
        QObject::connect(&session.workspace(), &Workspace::programChanged, &control, fit);
    fit();
    show();

    QObject::connect(&control, &ValueControl::grabbed, &session, [&session, handle] {
        session.grab(MixSession::tr("Change %1").arg(nameOf(session.project(), handle).whole()));
    });
    QObject::connect(&control, &ValueControl::turned, &session,
                     [&session, handle](double value) { session.turn(handle, value); });
    QObject::connect(&control, &ValueControl::released, &session, &MixSession::release);
    QObject::connect(&control, &ValueControl::abandoned, &session, &MixSession::abandon);
    QObject::connect(&control, &ValueControl::resetAsked, &session,
                     [&session, handle] { session.reset(handle); });

    control.setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(
        &control, &QWidget::customContextMenuRequested, &control, [=, &control, &session](QPoint point) {
            popUp(control, control.mapToGlobal(point), [&](QMenu& menu) {
                menu.addAction(icon("pencil"), MixSession::tr("Type a Value") + "\tF2", &control,
                               &ValueControl::askForValue, Qt::QueuedConnection);
                menu.addAction(icon("undo"), MixSession::tr("Reset"), &control, &ValueControl::resetAsked);
                addHandleCommands(menu, session, handle);
                if (addToMenu)
                    addToMenu(menu);
            });
        });
}

QToolButton* makeWriteButton(MixSession& session, QObject* owner) {
    QAction* write = makeAction(owner, MixSession::tr("Write Automation"));
    write->setIconText(MixSession::tr("Write"));
    write->setIcon(icon("record", &Theme::mutedText, &Theme::error));
    write->setToolTip(
        MixSession::tr("While the piece plays, record each knob and fader that is moved into its lane"));
    write->setCheckable(true);
    write->setChecked(session.isWriting());
    QObject::connect(write, &QAction::toggled, &session, &MixSession::setWriting);
    QObject::connect(&session, &MixSession::writingChanged, write,
                     [write, &session] { write->setChecked(session.isWriting()); });
    QToolButton* button = makeButton(write, Qt::ToolButtonTextBesideIcon);
    setRole(button, "write");
    return button;
}

ValueBar* makeSendBar(MixSession& session, mix::StripId strip, mix::StripId bus) {
    const QString title = titleOf(session.project(), bus);
    auto* bar = new ValueBar(title);
    bind(*bar, session, {strip, {.kind = mix::Target::Kind::Send, .bus = bus}},
         [&session, strip, bus](QMenu& menu) { addSendCommands(menu, session, strip, bus); });
    // In a strip there is room for the bus's name only without the unit.
    KnobRange range = faderRange();
    range.describe = [](double decibels) { return faderRange().textOf(decibels).remove(" dB"); };
    bar->setRange(range);
    const auto restyle = [bar, &session, strip, bus, title] {
        const mix::Strip* owner = stripOf(session.project(), strip);
        const bool isPre = owner && std::ranges::any_of(owner->sends, [bus](const mix::Send& send) {
                               return send.bus == bus && send.isPreFader;
                           });
        bar->setColor(isPre ? theme().gold : theme().slate);
        bar->setToolTip(
            plainToolTip((isPre ? MixSession::tr("Send to %1, before the fader. Right-click for more.")
                                : MixSession::tr("Send to %1, after the fader. Right-click for more."))
                             .arg(title)));
    };
    QObject::connect(&session, &MixSession::changed, bar, restyle);
    followTheme(bar, restyle);
    return bar;
}

} // namespace talea::ui
