#include "editors/patch/patch_picture.h"

#include "widgets/controls/controls.h"

namespace talea::ui {
namespace {

using patch::Blueprint;
using PictureKind = Diagram::Box::Kind;

bool isOperator(const Blueprint::Unit& unit) {
    return unit.label.size() == 1 && std::string_view("+-*/").find(unit.label) != std::string_view::npos;
}

/// Null for the sine, which goes without saying, and for a drawn wave.
const char* nameOf(patch::Wave wave) {
    using enum patch::Wave;
    return wave == Saw ? "saw" : wave == Square ? "square" : wave == Triangle ? "triangle" : nullptr;
}

QString shortened(const QString& text) {
    constexpr int longest = 16;
    return text.size() > longest ? text.left(longest - 1) + QChar(u'…') : text;
}

Diagram::Wire::Kind wireKindOf(patch::Rate rate) {
    using enum Diagram::Wire::Kind;
    return rate == patch::Rate::Audio ? Audio : rate == patch::Rate::Block ? Block : Constant;
}

} // namespace

PatchPicture::PatchPicture(const Blueprint& blueprint, const std::set<std::size_t>& openInstances,
                           const TextOf& textOf)
    : unitBoxes_(blueprint.units.size()) {
    addInstances(blueprint, openInstances);
    for (std::size_t unit = 0; unit < blueprint.units.size(); ++unit)
        if (blueprint.units[unit].rate != patch::Rate::Constant)
            addUnit(blueprint, unit, textOf);
    for (std::size_t attribute = 0; attribute < blueprint.attributes.size(); ++attribute)
        addRoute(blueprint, attribute);
    if (!blueprint.units.empty())
        connect(blueprint, {blueprint.output},
                add({PictureKind::Output, tr("out"), tr("What the patch gives")}, {.unit = blueprint.output}),
                textOf);
}

std::size_t PatchPicture::add(Diagram::Box box, Meaning meaning) {
    diagram_.boxes.push_back(std::move(box));
    meanings_.push_back(meaning);
    return meanings_.size() - 1;
}

bool PatchPicture::isHidden(std::size_t instance) const {
    return instanceBoxes_[instance] && diagram_.boxes[*instanceBoxes_[instance]].kind == PictureKind::Closed;
}

void PatchPicture::addInstances(const Blueprint& blueprint, const std::set<std::size_t>& open) {
    instanceBoxes_.resize(blueprint.instances.size());
    for (std::size_t index = 0; index < blueprint.instances.size(); ++index) {
        const auto& [name, parent, span] = blueprint.instances[index];
        if (index == 0 || isHidden(parent.value_or(0))) {
            instanceBoxes_[index] = instanceBoxes_[parent.value_or(0)];
            continue;
        }
        const bool isOpen = open.contains(index);
        instanceBoxes_[index] =
            add({isOpen ? PictureKind::Open : PictureKind::Closed,
                 QString::fromStdString(name),
                 isOpen ? tr("Double-click to close this patch.") : tr("Double-click to open this patch."),
                 {},
                 instanceBoxes_[parent.value_or(0)]},
                {.span = span, .instance = index});
    }
}

void PatchPicture::addUnit(const Blueprint& blueprint, std::size_t index, const TextOf& textOf) {
    const Blueprint::Unit& unit = blueprint.units[index];
    if (!isHidden(unit.instance)) {
        Diagram::Box box{PictureKind::Unit,
                         QString::fromStdString(unit.label),
                         textOf(unit.span),
                         {},
                         instanceBoxes_[unit.instance]};
        if (unit.label.starts_with('_')) {
            box.kind = PictureKind::Attribute;
        } else if (isOperator(unit) && (unit.settings.empty() || unit.label == "*" || unit.label == "+")) {
            box.kind = PictureKind::Operator;
            box.title.replace('*', u'×').replace('-', u'−').replace('/', u'÷');
            for (const auto& [name, value] : unit.settings)
                box.title += ' ' + numberText(value, 4);
        } else {
            constexpr std::size_t mostPorts = 8;
            for (const Blueprint::Wire& wire : unit.wires)
                if (!wire.input.empty())
                    box.ports.push_back({QString::fromStdString(wire.input)});
            // Only a line or an envelope has so many, as a time and a level for each point.
            const bool isCurve = unit.settings.size() > mostPorts && unit.settings.back().first.empty();
            for (const auto& [name, value] : unit.settings)
                if (!isCurve && box.ports.size() < mostPorts && (name != "phase" || value != 0))
                    box.ports.push_back({QString::fromStdString(name), numberText(value, 4)});
            if (isCurve)
                box.ports.push_back({QCoreApplication::translate("PatchPicture", "points"),
                                     QString::number((unit.settings.size() + unit.wires.size()) / 2)});
            if (const char* wave = unit.node ? nameOf(blueprint.plan->nodes[*unit.node].wave) : nullptr)
                box.ports.push_back({"wave", wave});
            if (isOperator(unit))
                box = {PictureKind::Operator, shortened(box.toolTip), box.toolTip, {}, box.frame};
        }
        unitBoxes_[index] = add(std::move(box), {unit.span});
    } else {
        unitBoxes_[index] = instanceBoxes_[unit.instance];
    }
    // A closed patch gives the last of its units.
    for (std::optional<std::size_t> box = unitBoxes_[index]; box; box = diagram_.boxes[*box].frame)
        meanings_[*box].unit = index;
    for (const Blueprint::Wire& wire : unit.wires)
        connect(blueprint, wire, *unitBoxes_[index], textOf);
}

void PatchPicture::connect(const Blueprint& blueprint, const Blueprint::Wire& wire, std::size_t to,
                           const TextOf& textOf) {
    const Blueprint::Unit& source = blueprint.units[wire.from];
    const bool toClosed = diagram_.boxes[to].kind == PictureKind::Closed;
    if ((toClosed && instanceBoxes_[source.instance] == to) ||
        !drawn_.emplace(wire.from, to, toClosed ? "" : wire.input).second)
        return;
    std::optional<std::size_t> from = unitBoxes_[wire.from];
    if (!from) {
        // A number stands beside each of its readers, which saves long wires.
        const QString text =
            source.wires.empty() ? QString::fromStdString(source.label) : textOf(source.span);
        from = add({PictureKind::Value, shortened(text), text, {}, diagram_.boxes[to].frame},
                   {source.span, wire.from});
    }
    const std::vector<Diagram::Port>& ports = diagram_.boxes[to].ports;
    const auto port = std::ranges::find(ports, QString::fromStdString(wire.input), &Diagram::Port::name);
    diagram_.wires.push_back(
        {wireKindOf(source.rate), *from, to,
         port == ports.end() ? std::nullopt : std::optional<std::size_t>(port - ports.begin())});
}

void PatchPicture::addRoute(const Blueprint& blueprint, std::size_t index) {
    const Blueprint::Attribute& attribute = blueprint.attributes[index];
    const QString name = QString::fromStdString(attribute.name);
    std::set<std::size_t>& route = routes_.emplace_back();
    for (const Blueprint::Hop& hop : attribute.route)
        if (instanceBoxes_[hop.instance])
            route.insert(*instanceBoxes_[hop.instance]);

    std::set<std::size_t> afar;
    for (const std::size_t unit : attribute.units) {
        const std::size_t box = *unitBoxes_[unit];
        if (diagram_.boxes[box].title == name && !diagram_.boxes[box].frame)
            meanings_[box].attribute = index;
        else
            afar.insert(box);
        route.insert(box);
    }
    // On through arithmetic, to the first units.
    std::set<std::size_t> carriers(attribute.units.begin(), attribute.units.end());
    for (std::size_t unit = 0; unit < blueprint.units.size(); ++unit) {
        if (std::ranges::none_of(blueprint.units[unit].wires,
                                 [&](const Blueprint::Wire& wire) { return carriers.contains(wire.from); }))
            continue;
        route.insert(*unitBoxes_[unit]);
        if (blueprint.units[unit].rate == patch::Rate::Block || isOperator(blueprint.units[unit]))
            carriers.insert(unit);
    }
    if (afar.empty())
        return;
    const std::size_t entry =
        add({PictureKind::Attribute, name,
             attribute.hasHandler ? tr("A handler takes these updates.") : tr("Its updates are passed on.")},
            {.span = attribute.route.front().span, .attribute = index});
    route.insert(entry);
    for (const std::size_t box : afar)
        diagram_.wires.push_back({Diagram::Wire::Kind::Update, entry, box});
}

std::optional<std::size_t> PatchPicture::boxAt(AssetId asset, std::uint32_t offset) const {
    std::optional<std::size_t> best;
    const auto length = [&](std::size_t box) { return meanings_[box].span.end - meanings_[box].span.begin; };
    for (std::size_t box = 0; box < meanings_.size(); ++box)
        if (meanings_[box].span.asset == asset && meanings_[box].span.contains(offset) &&
            (!best || length(box) < length(*best)))
            best = box;
    return best;
}

} // namespace talea::ui
