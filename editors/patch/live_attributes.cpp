#include "editors/patch/live_attributes.h"

#include <QSettings>

namespace talea::ui {

LiveAttributes& LiveAttributes::of(Workspace& workspace) {
    auto* found = workspace.findChild<LiveAttributes*>();
    return found ? *found : *new LiveAttributes(workspace);
}

LiveAttributes::LiveAttributes(Workspace& workspace) : QObject(&workspace), workspace_(workspace) {
    loadBindings();
    connect(&workspace, &Workspace::programChanged, this, &LiveAttributes::followProgram);
    connect(&workspace.player(), &Player::inputReceived, this,
            [this](const TimedInput& timed) { receive(timed.input); });
    connect(&workspace.document(), &Document::changed, this, [this](const Change& change) {
        if (change.cause != Change::Cause::Reset)
            return;
        // The next project may have a patch with the very same text.
        for (const auto& [key, values] : std::exchange(values_, {}))
            send(key, values.source);
    });
}

std::optional<double> LiveAttributes::sourceValueOf(const AttributeKey& key) {
    if (!workspace_.program())
        return std::nullopt;
    try {
        if (!known_.contains(key.patch))
            known_.emplace(key.patch, workspace_.program()->inspect(key.patch).attributes);
    } catch (const Fault&) {
        return std::nullopt;
    }
    const auto& attributes = known_[key.patch];
    const auto found = std::ranges::find(attributes, key.name, &patch::Blueprint::Attribute::name);
    return found == attributes.end() ? std::nullopt : std::optional(found->value);
}

void LiveAttributes::send(const AttributeKey& key, double value) {
    workspace_.player().transport().setAttribute(Symbol(key.patch), Symbol(key.name), value);
}

bool LiveAttributes::set(const AttributeKey& key, double value) {
    const std::optional<double> source = sourceValueOf(key);
    if (!source)
        return false;
    if (value == *source)
        values_.erase(key);
    else
        values_[key] = {*source, value};
    send(key, value);
    emit changed();
    return true;
}

std::optional<double> LiveAttributes::valueOf(const AttributeKey& key) const {
    const auto found = values_.find(key);
    return found == values_.end() ? std::nullopt : std::optional(found->second.live);
}

/// The transport forgets a patch's values at any change of its text.
void LiveAttributes::followProgram() {
    known_.clear();
    std::erase_if(values_,
                  [this](const auto& entry) { return sourceValueOf(entry.first) != entry.second.source; });
    for (const auto& [key, values] : values_)
        send(key, values.live);
    emit changed();
}

void LiveAttributes::learn(const AttributeKey& key, const KnobRange& range) {
    learning_ = {key, range};
    emit changed();
}

void LiveAttributes::unbind(const AttributeKey& key) {
    learning_.reset();
    bindings_.erase(key);
    saveBindings();
    emit changed();
}

std::optional<int> LiveAttributes::controllerOf(const AttributeKey& key) const {
    const auto found = bindings_.find(key);
    return found == bindings_.end() ? std::nullopt : std::optional(found->second.controller);
}

void LiveAttributes::receive(const Input& input) {
    if (input.kind != Input::Kind::Control)
        return;
    if (const auto learnt = std::exchange(learning_, std::nullopt)) {
        // A controller may serve many patches, but only one attribute of each.
        std::erase_if(bindings_, [&](const auto& entry) {
            return entry.first.patch == learnt->first.patch && entry.second.controller == input.number;
        });
        bindings_[learnt->first] = {input.number, learnt->second};
        saveBindings();
    }
    for (const auto& [key, binding] : bindings_)
        if (binding.controller == input.number)
            set(key, binding.range.valueAt(input.value / 127.0));
}

void LiveAttributes::loadBindings() {
    QSettings settings;
    for (int row = 0, rows = settings.beginReadArray("controllers"); row < rows; ++row) {
        settings.setArrayIndex(row);
        const KnobRange range{settings.value("low").toDouble(), settings.value("high").toDouble(),
                              static_cast<KnobRange::Taper>(settings.value("taper").toInt())};
        if (range.low < range.high && (range.low > 0 || range.taper != KnobRange::Taper::Logarithmic))
            bindings_[{settings.value("patch").toString().toStdString(),
                       settings.value("attribute").toString().toStdString()}] = {
                settings.value("controller").toInt(), range};
    }
}

void LiveAttributes::saveBindings() const {
    QSettings settings;
    settings.remove("controllers");
    settings.beginWriteArray("controllers");
    for (int row = 0; const auto& [key, binding] : bindings_) {
        settings.setArrayIndex(row++);
        settings.setValue("patch", QString::fromStdString(key.patch));
        settings.setValue("attribute", QString::fromStdString(key.name));
        settings.setValue("controller", binding.controller);
        settings.setValue("low", binding.range.low);
        settings.setValue("high", binding.range.high);
        settings.setValue("taper", static_cast<int>(binding.range.taper));
    }
    settings.endArray();
}

} // namespace talea::ui
