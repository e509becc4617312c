#include "editors/common/mixing/desk_commands.h"

#include "editors/common/mixing/bound_controls.h"
#include "editors/common/mixing/presets.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QMenu>

#include <algorithm>
#include <set>

namespace talea::ui {
namespace {

using mix::InsertId;
using mix::StripId;
using CommandKind = mix::Target::Kind;

constexpr double usualSendLevel = -12;

template <class Act>
QAction* offer(QMenu& menu, MixSession& session, const QIcon& picture, const QString& text, Act act) {
    return menu.addAction(picture, plainMenuText(text), &session, act);
}

/// The project's own first. One of those hides the library's of the same name.
void listEffects(QMenu& menu, MixSession& session, const std::function<void(const std::string&)>& take) {
    menu.setToolTipsVisible(true);
    std::set<std::string> listed;
    for (const bool isOwn : {true, false}) {
        for (const NameInfo& info : session.workspace().names())
            if (info.isEffect && isOwn == (session.project().find(info.definition.asset) != nullptr) &&
                listed.insert(info.name).second)
                offer(menu, session, icon("patch", isOwn ? &Theme::pink : &Theme::mutedText),
                      QString::fromStdString(info.name), [take, name = info.name] { take(name); })
                    ->setToolTip(plainToolTip(QString::fromStdString(info.help)));
        menu.addSeparator();
    }
}

void addInsert(MixSession& session, StripId strip, mix::Insert insert,
               std::optional<std::size_t> index = {}) {
    const mix::Strip* owner = stripOf(session.project(), strip);
    if (!owner)
        return;
    const std::size_t place = index.value_or(owner->inserts.size());
    insert.id = InsertId::None;
    if (assetOf(insert.key) != assetOf(strip) || !stripOf(session.project(), insert.key) ||
        insert.key == strip)
        insert.key = StripId::None;
    if (editStrip(session, strip, MixSession::tr("Add Insert"),
                  [&](mix::Strip& edited) {
                      edited.inserts.insert(edited.inserts.begin() + static_cast<std::ptrdiff_t>(place),
                                            insert);
                  }) &&
        place < stripOf(session.project(), strip)->inserts.size())
        session.reveal(strip, stripOf(session.project(), strip)->inserts[place].id);
}

void route(MixSession& session, StripId strip, StripId bus) {
    editStrip(session, strip, MixSession::tr("Choose Bus"),
              [bus](mix::Strip& edited) { edited.output = bus; });
}

void addSend(MixSession& session, StripId strip, StripId bus) {
    editStrip(session, strip, MixSession::tr("Add Send"), [bus](mix::Strip& edited) {
        edited.sends.push_back({bus, usualSendLevel});
    });
}

void feedNewBus(MixSession& session, StripId strip, const std::string& effect,
                void (*feed)(MixSession&, StripId, StripId)) {
    session.workspace().document().beginGesture(MixSession::tr("Add Bus"));
    const StripId bus = addBus(session, assetOf(strip), effect);
    if (bus != StripId::None)
        feed(session, strip, bus);
    session.workspace().document().endGesture();
}

void addInsertCommands(QMenu& menu, MixSession& session, StripId strip, const mix::Insert& insert,
                       std::size_t index) {
    const InsertId id = insert.id;
    const MixHandle bypass{strip, {.kind = CommandKind::Bypass, .insert = id}};
    QAction* toggle = menu.addAction(MixSession::tr("Bypass"), &session,
                                     [&session, bypass](bool on) { session.turn(bypass, on ? 1 : 0); });
    toggle->setCheckable(true);
    toggle->setChecked(session.valueOf(bypass) >= 0.5);
    addHandleCommands(menu, session, bypass);
    menu.addSeparator();
    offer(menu, session, icon("up"), MixSession::tr("Move Up"), [=, &session] {
        moveInsert(session, strip, id, index - 1);
    })->setEnabled(index > 0);
    offer(menu, session, icon("down"), MixSession::tr("Move Down"), [=, &session] {
        moveInsert(session, strip, id, index + 1);
    })->setEnabled(index + 1 < stripOf(session.project(), strip)->inserts.size());
    offer(menu, session, icon("copy"), MixSession::tr("Copy"),
          [&session, insert] { session.copied = insert; });
    offer(menu, session, {}, MixSession::tr("Duplicate"),
          [=, &session] { addInsert(session, strip, insert, index + 1); });
    offer(menu, session, icon("trash"), MixSession::tr("Remove"),
          [=, &session] { removeInsert(session, strip, id); });
}

} // namespace

bool editDesk(MixSession& session, AssetId arrangement, const QString& label,
              const std::function<void(ArrangementAsset&)>& edit) {
    const auto* present = session.project().content<ArrangementAsset>(arrangement);
    if (!present)
        return false;
    ArrangementAsset edited = *present;
    edit(edited);
    if (const mix::Desk desk = edited.desk(); desk.circles().size() > present->desk().circles().size()) {
        session.workspace().notify(QString::fromStdString(edited.describeCircle(desk.circles().back())));
        emit session.changed();
        return false;
    }
    session.workspace().document().edit(
        label, [&](Project& project) { project.setContent(arrangement, std::move(edited)); });
    return true;
}

bool editStrip(MixSession& session, StripId strip, const QString& label,
               const std::function<void(mix::Strip&)>& edit) {
    return stripOf(session.project(), strip) &&
           editDesk(session, assetOf(strip), label, [&](ArrangementAsset& arrangement) {
               mix::Strip& edited = arrangement.strip(*arrangement.indexOf(strip));
               edit(edited);
               edited.dropOrphans();
           });
}

StripId addBus(MixSession& session, AssetId arrangement, const std::string& effect) {
    const auto* present = session.project().content<ArrangementAsset>(arrangement);
    if (!present)
        return {};
    const std::size_t count = present->buses.size();
    if (count >= mostBuses) {
        session.workspace().notify(MixSession::tr("An arrangement holds at most %1 buses.").arg(mostBuses));
        return {};
    }
    mix::Strip bus{.name =
                       present->freeStripName(effect.empty() ? MixSession::tr("Bus").toStdString() : effect)};
    if (const ProgramPtr& program = session.workspace().program(); program && !effect.empty()) {
        mix::Insert& insert = bus.inserts.emplace_back(mix::Insert{effect});
        if (const auto attributes = program->attributeNames(effect, PatchRole::Effect);
            attributes && std::ranges::count(*attributes, Symbol("_mix")) > 0)
            insert.settings.push_back({Symbol("_mix"), 1});
    }
    editDesk(session, arrangement, MixSession::tr("Add Bus"),
             [&](ArrangementAsset& edited) { edited.buses.push_back(bus); });
    const std::vector<mix::Strip>& buses = session.project().content<ArrangementAsset>(arrangement)->buses;
    return buses.size() > count ? buses.back().id : StripId::None;
}

void renameStrip(MixSession& session, StripId strip, const std::string& name) {
    const mix::Strip* present = stripOf(session.project(), strip);
    const bool isTrack = trackOf(session.project(), strip) != nullptr;
    if (!present || present->name == name || (name.empty() && !isTrack))
        return;
    const std::string given = isTrack ? name : arrangementOf(session.project(), strip)->freeStripName(name);
    editStrip(session, strip, isTrack ? MixSession::tr("Rename Track") : MixSession::tr("Rename Bus"),
              [&](mix::Strip& edited) { edited.name = given; });
}

void deleteStrip(MixSession& session, StripId strip) {
    const ArrangementAsset* present = arrangementOf(session.project(), strip);
    if (!present || present->master.id == strip)
        return;
    ArrangementAsset edited = *present;
    QStringList keyed;
    for (std::size_t index = 0; index < edited.stripCount(); ++index)
        if (std::ranges::count(edited.strip(index).inserts, strip, &mix::Insert::key) > 0)
            keyed << QString::fromStdString(edited.titleOf(index));
    if (!keyed.isEmpty())
        session.workspace().notify(
            MixSession::tr("%1 was the key of an effect on %2, which now follows its own sound.")
                .arg(titleOf(session.project(), strip), keyed.join(", ")));
    const ArrangedTrack* track = trackOf(session.project(), strip);
    const int voice = track ? track->voice : 0;
    edited.removeStrip(*edited.indexOf(strip));
    session.workspace().document().edit(track ? MixSession::tr("Delete Track") : MixSession::tr("Delete Bus"),
                                        [&](Project& project) {
                                            project.midiChannels.erase(voice);
                                            project.voiceTunings.erase(voice);
                                            project.setContent(assetOf(strip), std::move(edited));
                                        });
}

void moveInsert(MixSession& session, StripId strip, InsertId insert, std::size_t index) {
    editStrip(session, strip, MixSession::tr("Move Insert"), [&](mix::Strip& edited) {
        const mix::Insert* found = edited.find(insert);
        if (!found || index >= edited.inserts.size())
            return;
        mix::Insert moved = *found;
        edited.inserts.erase(edited.inserts.begin() + (found - edited.inserts.data()));
        edited.inserts.insert(edited.inserts.begin() + static_cast<std::ptrdiff_t>(index), std::move(moved));
    });
}

void removeInsert(MixSession& session, StripId strip, InsertId insert) {
    editStrip(session, strip, MixSession::tr("Remove Insert"), [insert](mix::Strip& edited) {
        std::erase_if(edited.inserts, [insert](const mix::Insert& each) { return each.id == insert; });
    });
}

void fillEffectMenu(QMenu& menu, MixSession& session, StripId strip) {
    if (session.copied) {
        offer(menu, session, icon("copy"),
              MixSession::tr("Paste %1").arg(QString::fromStdString(session.copied->patch)),
              [&session, strip, insert = *session.copied] { addInsert(session, strip, insert); });
        menu.addSeparator();
    }
    listEffects(menu, session,
                [&session, strip](const std::string& name) { addInsert(session, strip, {name}); });
}

void fillPatchMenu(QMenu& menu, MixSession& session, StripId strip, InsertId insert) {
    const mix::Strip* owner = stripOf(session.project(), strip);
    if (!owner)
        return;
    if (const mix::Insert* found = owner->find(insert)) {
        addInsertCommands(menu, session, strip, *found, found - owner->inserts.data());
        menu.addSeparator();
    }
    fillPresetMenu(*menu.addMenu(icon("star"), MixSession::tr("Presets")), session, strip, insert);
    const Span definition = session.faceOf(strip, insert).definition;
    offer(menu, session, icon("open"), MixSession::tr("Open the Patch"), [&session, definition] {
        session.workspace().jumpTo({definition.asset, definition.begin, definition.begin});
    })->setEnabled(definition.asset != AssetId::None);
}

void fillOutputMenu(QMenu& menu, MixSession& session, StripId strip) {
    const ArrangementAsset* arrangement = arrangementOf(session.project(), strip);
    if (!arrangement)
        return;
    const auto add = [&](const QString& title, StripId bus) {
        QAction* action =
            offer(menu, session, {}, title, [&session, strip, bus] { route(session, strip, bus); });
        action->setCheckable(true);
        action->setChecked(stripOf(session.project(), strip)->output == bus);
    };
    add(titleOf(session.project(), arrangement->master.id), StripId::None);
    for (const mix::Strip& bus : arrangement->buses)
        if (bus.id != strip)
            add(QString::fromStdString(bus.name), bus.id);
    menu.addSeparator();
    offer(menu, session, icon("plus"), MixSession::tr("New Group Bus"),
          [&session, strip] { feedNewBus(session, strip, {}, route); });
}

void fillNewSendMenu(QMenu& menu, MixSession& session, StripId strip) {
    const ArrangementAsset* arrangement = arrangementOf(session.project(), strip);
    if (!arrangement)
        return;
    for (const mix::Strip& bus : arrangement->buses)
        if (bus.id != strip &&
            !stripOf(session.project(), strip)->valueOf({.kind = CommandKind::Send, .bus = bus.id}))
            offer(menu, session, icon("arrow"), QString::fromStdString(bus.name),
                  [&session, strip, id = bus.id] { addSend(session, strip, id); });
    menu.addSeparator();
    listEffects(
        *menu.addMenu(icon("plus"), MixSession::tr("New Bus With")), session,
        [&session, strip](const std::string& effect) { feedNewBus(session, strip, effect, addSend); });
}

void addSendCommands(QMenu& menu, MixSession& session, StripId strip, StripId bus) {
    const auto isIt = [bus](const mix::Send& send) { return send.bus == bus; };
    const mix::Strip* owner = stripOf(session.project(), strip);
    if (!owner || std::ranges::none_of(owner->sends, isIt))
        return;
    menu.addSeparator();
    QAction* pre = menu.addAction(MixSession::tr("Before the Fader"), &session, [=, &session](bool isPre) {
        editStrip(session, strip, MixSession::tr("Move Send"), [&](mix::Strip& edited) {
            for (mix::Send& send : edited.sends)
                send.isPreFader = isIt(send) ? isPre : send.isPreFader;
        });
    });
    pre->setCheckable(true);
    pre->setChecked(std::ranges::find_if(owner->sends, isIt)->isPreFader);
    offer(menu, session, icon("trash"), MixSession::tr("Remove Send"), [=, &session] {
        editStrip(session, strip, MixSession::tr("Remove Send"),
                  [&](mix::Strip& edited) { std::erase_if(edited.sends, isIt); });
    });
}

void fillAutomationMenu(QMenu& menu, MixSession& session, StripId strip) {
    const mix::Strip* owner = stripOf(session.project(), strip);
    if (!owner)
        return;
    const auto add = [&](QMenu& to, const mix::Target& target) {
        const MixHandle handle{strip, target};
        const HandleName name = nameOf(session.project(), handle);
        offer(to, session, {}, &to == &menu ? name.whole() : name.name, [&session, handle] {
            session.automate(handle);
        })->setEnabled(std::ranges::count(owner->lanes, target, &Lane::target) == 0);
    };
    const auto addPatch = [&](InsertId insert) {
        QMenu* knobs = menu.addMenu(plainMenuText(titleOf(session.project(), strip, insert)));
        for (const KnobSpec& knob : session.faceOf(strip, insert).knobs)
            add(*knobs, {CommandKind::Attribute, knob.attribute, insert});
        if (insert != InsertId::None)
            add(*knobs, {.kind = CommandKind::Bypass, .insert = insert});
        knobs->setEnabled(!knobs->isEmpty());
    };
    add(menu, {CommandKind::Level});
    if (arrangementOf(session.project(), strip)->master.id != strip)
        add(menu, {CommandKind::Pan});
    for (const mix::Send& send : owner->sends)
        add(menu, {.kind = CommandKind::Send, .bus = send.bus});
    menu.addSeparator();
    if (trackOf(session.project(), strip))
        addPatch(InsertId::None);
    for (const mix::Insert& insert : owner->inserts)
        addPatch(insert.id);
}

} // namespace talea::ui
