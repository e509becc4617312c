#include "editors/common/mixing/presets.h"

#include "editors/common/mixing/desk_commands.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QApplication>
#include <QInputDialog>
#include <QMenu>
#include <QSettings>

#include <algorithm>

namespace talea::ui {
namespace {

struct Preset {
    std::string_view patch;
    QString name;
    std::string_view settings;
};

std::vector<Preset> libraryPresets() {
    return {
        {"Compressor", MixSession::tr("Duck Under a Kick"),
         "_threshold: -30, _ratio: 6, _attack: 0.002, _release: 0.09, _key_cutoff: 120"},
        {"Compressor", MixSession::tr("Punchy Drums"),
         "_threshold: -16, _attack: 0.025, _release: 0.08, _makeup: 3"},
        {"Compressor", MixSession::tr("Glue for a Bus"),
         "_threshold: -14, _ratio: 2, _knee: 12, _attack: 0.03, _release: 0.3, _makeup: 1"},
        {"Delay", MixSession::tr("Dark Echoes Alone"), "_feedback: 0.55, _damping: 0.5, _mix: 1"},
        {"Equalizer", MixSession::tr("Make Room for the Bass"),
         "_lowcut_hz: 140, _lowcut_slope: 24, _bell1_db: -2"},
    };
}

/// Any text can be a key of the settings this way, a slash too.
QString presetKey(const QString& text) {
    return text.toUtf8().toHex();
}

std::vector<PatchSetting>* settingsIn(mix::Strip& strip, mix::InsertId insert) {
    if (insert == mix::InsertId::None)
        return &strip.settings;
    return strip.find(insert) ? &strip.find(insert)->settings : nullptr;
}

void loadPreset(MixSession& session, mix::StripId strip, mix::InsertId insert, std::string_view text) {
    std::vector<PatchSetting> settings = parseSettings(text).value_or(std::vector<PatchSetting>());
    const PatchFace& face = session.faceOf(strip, insert);
    QStringList unknown;
    std::erase_if(settings, [&](const PatchSetting& setting) {
        if (!face.find(setting.name))
            unknown << QString::fromUtf8(setting.name.name()).mid(1);
        return !face.find(setting.name);
    });
    if (!unknown.isEmpty())
        session.workspace().notify(MixSession::tr("This patch has no knob for: %1.").arg(unknown.join(", ")));
    editStrip(session, strip, MixSession::tr("Load Preset"), [&](mix::Strip& edited) {
        if (std::vector<PatchSetting>* own = settingsIn(edited, insert))
            *own = settings;
    });
}

void savePreset(MixSession& session, mix::StripId strip, mix::InsertId insert, const QString& group) {
    // Every knob is kept, so that the preset outlives a change of the patch's own values.
    std::vector<PatchSetting> settings;
    for (const KnobSpec& knob : std::vector(session.faceOf(strip, insert).knobs))
        settings.push_back(
            {knob.attribute,
             session.valueOf({strip, {mix::Target::Kind::Attribute, knob.attribute, insert}})});
    const QString name = QInputDialog::getText(QApplication::activeWindow(), MixSession::tr("Save Preset"),
                                               MixSession::tr("Name:"))
                             .trimmed();
    if (!name.isEmpty())
        QSettings().setValue(group + '/' + presetKey(name), QString::fromStdString(toText(settings)));
}

} // namespace

void fillPresetMenu(QMenu& menu, MixSession& session, mix::StripId strip, mix::InsertId insert) {
    const PatchFace& face = session.faceOf(strip, insert);
    const mix::Insert* effect = stripOf(session.project(), strip)->find(insert);
    const QString group =
        "presets/" + presetKey(QString::fromStdString(
                                   effect ? effect->patch : trackOf(session.project(), strip)->instrument) +
                               '.');
    const auto offerPreset = [&](const QString& name, const std::string& text) {
        menu.addAction(plainMenuText(name), &session,
                       [=, &session] { loadPreset(session, strip, insert, text); });
    };
    offerPreset(MixSession::tr("The Patch's Own Values"), {});
    for (const Preset& preset : libraryPresets())
        if (preset.patch == face.builtIn)
            offerPreset(preset.name, std::string(preset.settings));
    menu.addSeparator();
    QSettings stored;
    stored.beginGroup(group);
    auto* deleting = new QMenu(MixSession::tr("Delete Preset"), &menu);
    for (const QString& key : stored.childKeys()) {
        const QString name = QString::fromUtf8(QByteArray::fromHex(key.toLatin1()));
        offerPreset(name, stored.value(key).toString().toStdString());
        deleting->addAction(plainMenuText(name), &session,
                            [group, key] { QSettings().remove(group + '/' + key); });
    }
    menu.addSeparator();
    menu.addAction(
            icon("save"), MixSession::tr("Save Preset…"), &session,
            [=, &session] { savePreset(session, strip, insert, group); }, Qt::QueuedConnection)
        ->setEnabled(!face.knobs.empty());
    menu.addMenu(deleting)->setEnabled(!deleting->isEmpty());
}

} // namespace talea::ui
