#pragma once

#include "core/exchange/plain_text.h"

#include <QXmlStreamWriter>

#include <utility>

namespace talea::notation {

using XmlAttributes = std::initializer_list<std::pair<const char*, QString>>;

class XmlWriter : public QXmlStreamWriter {
public:
    using QXmlStreamWriter::QXmlStreamWriter;

    void leaf(const char* name, const QString& text = {}, XmlAttributes attributes = {});
    void number(const char* name, std::int64_t value) { leaf(name, QString::number(value)); }
};

/// An element that stays open for as long as this lives.
class Element {
public:
    Element(XmlWriter& xml, const char* name, XmlAttributes attributes = {}) : xml_(xml) {
        xml.writeStartElement(name);
        for (const auto& [key, value] : attributes)
            xml.writeAttribute(key, value);
    }
    ~Element() { xml_.writeEndElement(); }
    Element(const Element&) = delete;
    Element& operator=(const Element&) = delete;

private:
    XmlWriter& xml_;
};

inline void XmlWriter::leaf(const char* name, const QString& text, XmlAttributes attributes) {
    const Element element(*this, name, attributes);
    if (!text.isEmpty())
        writeCharacters(text);
}

inline QString xmlText(std::string_view text) {
    return QString::fromStdString(oneLine(text)).remove(QChar(0xfffe)).remove(QChar(0xffff));
}

} // namespace talea::notation
