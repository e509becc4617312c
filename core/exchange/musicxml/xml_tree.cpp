#include "core/exchange/musicxml/xml_tree.h"

#include "core/source/localize.h"

#include <QXmlStreamReader>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace talea::musicxml {

const Node& Node::operator[](std::string_view child) const {
    static const Node none;
    const auto found = std::ranges::find(children, child, &Node::name);
    return found == children.end() ? none : *found;
}

std::vector<const Node*> Node::all(std::string_view child) const {
    std::vector<const Node*> found;
    for (const Node& node : children)
        if (node.name == child)
            found.push_back(&node);
    return found;
}

std::string_view Node::attribute(std::string_view key) const {
    const auto found = std::ranges::find(attributes, key, &decltype(attributes)::value_type::first);
    return found == attributes.end() ? std::string_view() : found->second;
}

std::optional<Number> decimalOf(std::string_view text) {
    if (text.starts_with('+'))
        text.remove_prefix(1);
    double value = 0;
    const char* end = text.data() + text.size();
    const auto [reached, error] = std::from_chars(text.data(), end, value);
    return reached == end && error == std::errc() && std::abs(value) < 1e12
               ? std::optional(Number::recovered(value))
               : std::nullopt;
}

Number Node::number(double low, double high, Number absent) const {
    if (!*this)
        return absent;
    const std::optional<Number> value = decimalOf(text);
    if (!value || value->toDouble() < low || value->toDouble() > high)
        refuse(localize("<%1> must hold a number from %2 to %3, and holds '%4'.", name, low, high, text));
    return *value;
}

void Node::refuse(std::string cause) const {
    throw Fault({AssetId::None, offset, offset}, std::move(cause));
}

Node parseXml(const std::string& text) {
    constexpr std::size_t deepest = 64;
    constexpr std::size_t spareCharacters = 1 << 20;
    std::vector<std::uint32_t> lines{0};
    for (std::size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n', at + 1))
        lines.push_back(static_cast<std::uint32_t>(at + 1));

    const std::size_t start = std::min(text.find_first_not_of(" \t\n"), text.size());
    const auto skippedLines = std::ranges::count(text.substr(0, start), '\n');
    QXmlStreamReader xml(QString::fromStdString(text.substr(start)));
    xml.setNamespaceProcessing(false);
    const auto here = [&] {
        return lines[std::clamp<qint64>(xml.lineNumber() - 1 + skippedLines, 0, std::ssize(lines) - 1)];
    };
    std::vector<Node> open(1);
    std::size_t characters = 0;
    while (!xml.atEnd()) {
        xml.readNext();
        if (xml.isStartElement()) {
            Node& node = open.emplace_back(
                Node{.name = xml.qualifiedName().toString().toStdString(), .offset = here()});
            characters += node.name.size();
            for (const QXmlStreamAttribute& attribute : xml.attributes()) {
                node.attributes.emplace_back(attribute.qualifiedName().toString().toStdString(),
                                             attribute.value().trimmed().toString().toStdString());
                characters += attribute.value().size();
            }
        } else if (xml.isCharacters() && (!xml.isWhitespace() || !open.back().text.empty())) {
            open.back().text += xml.text().toString().toStdString();
            characters += xml.text().size();
        } else if (xml.isEndElement()) {
            Node node = std::move(open.back());
            open.pop_back();
            node.text = QByteArray::fromStdString(node.text).trimmed().toStdString();
            open.back().children.push_back(std::move(node));
        }
        if (open.size() > deepest)
            open.back().refuse(localize("Its elements are nested more than %1 deep.", deepest));
        if (characters > text.size() + spareCharacters)
            Node{.offset = here()}.refuse(localize("Its entities expand to too much text."));
    }
    if (xml.hasError() || open.front().children.empty())
        Node{.offset = here()}.refuse(
            localize("It is not well-formed XML: %1", xml.errorString().toStdString()));
    return std::move(open.front().children.front());
}

} // namespace talea::musicxml
