#include "editors/patch/live_attributes.h"

#include "editors/common/mixing/attribute_range.h"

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
        if (change.settings)
            emit changed();
        if (change.cause != Change::Cause::Reset)
            return;
        // The next project may have a patch with the very same text.
        for (const auto& [key, values] : std::exchange(values_, {}))
            send(key, values.source);
    });
}

const patch::Blueprint::Attribute* LiveAttributes::find(const AttributeKey& key) {
    if (!workspace_.program())
        return nullptr;
    try {
        if (!known_.contains(key.patch))
            known_.emplace(key.patch, workspace_.program()->inspect(key.patch));
    } catch (const Fault&) {
        return nullptr;
    }
    const auto& attributes = known_[key.patch].attributes;
    const auto found = std::ranges::find(attributes, key.name, &patch::Blueprint::Attribute::name);
    return found == attributes.end() ? nullptr : &*found;
}

std::optional<double> LiveAttributes::sourceValueOf(const AttributeKey& key) {
    const patch::Blueprint::Attribute* attribute = find(key);
    return attribute ? std::optional(attribute->value) : std::nullopt;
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

void LiveAttributes::learn(const AttributeKey& key) {
    learning_ = key;
    emit changed();
}

void LiveAttributes::unbind(const AttributeKey& key) {
    bind(key, std::nullopt);
}

void LiveAttributes::bind(const AttributeKey& key, std::optional<int> controller) {
    learning_.reset();
    // A controller may serve many patches, but only one attribute of each.
    const auto yields = [&](const std::string& patch, const std::string& attribute, int number) {
        return patch == key.patch && (attribute == key.name || number == controller);
    };
    if (std::erase_if(stored_, [&](const auto& entry) {
            return yields(entry.first.patch, entry.first.name, entry.second.controller);
        }) > 0)
        saveBindings();
    workspace_.document().edit(controller ? tr("MIDI Learn") : tr("Forget Controller"),
                               [&](Project& project) {
                                   std::erase_if(project.bindings, [&](const PatchBinding& old) {
                                       return yields(old.patch, old.attribute, old.controller);
                                   });
                                   if (controller)
                                       project.bindings.push_back({key.patch, key.name, *controller});
                               });
    emit changed();
}

std::optional<int> LiveAttributes::controllerOf(const AttributeKey& key) const {
    for (const PatchBinding& binding : workspace_.project().bindings)
        if (binding.patch == key.patch && binding.attribute == key.name)
            return binding.controller;
    const auto found = stored_.find(key);
    return found == stored_.end() ? std::nullopt : std::optional(found->second.controller);
}

void LiveAttributes::receive(const Input& input) {
    if (input.kind != Input::Kind::Control)
        return;
    if (const std::optional<AttributeKey> learnt = learning_)
        bind(*learnt, input.number);
    const double position = input.value / 127.0;
    for (const auto& [key, binding] : stored_)
        if (binding.controller == input.number && controllerOf(key) == input.number)
            set(key, binding.range.valueAt(position));
    for (const auto& [patch, name, controller] : workspace_.project().bindings) {
        if (const auto* attribute = controller == input.number ? find({patch, name}) : nullptr) {
            const bool isBuiltIn = !workspace_.project().find(known_[patch].definition.asset);
            set({patch, name}, rangeOf(*attribute, isBuiltIn ? patch : "").valueAt(position));
        }
    }
}

void LiveAttributes::loadBindings() {
    QSettings settings;
    for (int row = 0, rows = settings.beginReadArray("controllers"); row < rows; ++row) {
        settings.setArrayIndex(row);
        const KnobRange range{settings.value("low").toDouble(), settings.value("high").toDouble(),
                              static_cast<KnobRange::Taper>(settings.value("taper").toInt())};
        if (range.low < range.high && (range.low > 0 || range.taper != KnobRange::Taper::Logarithmic))
            stored_[{settings.value("patch").toString().toStdString(),
                     settings.value("attribute").toString().toStdString()}] = {
                settings.value("controller").toInt(), range};
    }
}

void LiveAttributes::saveBindings() const {
    QSettings settings;
    settings.remove("controllers");
    settings.beginWriteArray("controllers");
    for (int row = 0; const auto& [key, binding] : stored_) {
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
