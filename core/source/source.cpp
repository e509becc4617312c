#include "core/source/source.h"

#include <QStringDecoder>

#include <algorithm>

namespace talea {
namespace {

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xc0) == 0x80;
}

/// Without a mark, UTF-16 shows in the zero bytes of its ASCII characters.
std::optional<QStringConverter::Encoding> unmarkedUtf16(std::string_view bytes) {
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i)
        zeros.at(i % 2) += bytes[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) * 4 <= bytes.size())
        return std::nullopt;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

QString fromWindows1252(std::string_view bytes) {
    // It differs from Latin-1 only from 0x80 to 0x9f.
    constexpr std::u16string_view upper = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
    QString text = QString::fromLatin1(bytes.data(), static_cast<qsizetype>(bytes.size()));
    for (QChar& c : text)
        if (c.unicode() >= 0x80 && c.unicode() < 0xa0)
            c = upper[c.unicode() - 0x80];
    return text;
}

/// For bytes that are not all UTF-8. A few stray ones, as pasting leaves them, do not spoil the letters that
/// are.
QString fromMixedBytes(std::string_view bytes) {
    QString text;
    std::int64_t balance = 0;
    for (std::size_t at = 0; at < bytes.size();) {
        const auto lead = static_cast<unsigned char>(bytes[at]);
        const std::string_view sequence = bytes.substr(at, lead >= 0xf0   ? 4
                                                           : lead >= 0xe0 ? 3
                                                           : lead >= 0xc0 ? 2
                                                                          : 1);
        if (lead < 0x80) {
            text += QLatin1Char(bytes[at++]);
        } else if (QByteArrayView(sequence).isValidUtf8()) {
            text += QString::fromUtf8(sequence);
            at += sequence.size();
            ++balance;
        } else {
            text += fromWindows1252(bytes.substr(at++, 1));
            --balance;
        }
    }
    return balance >= 0 ? text : fromWindows1252(bytes);
}

char32_t plainForm(char32_t code) {
    const auto among = [code](std::u32string_view set) {
        return set.find(code) != std::u32string_view::npos;
    };
    if (among(U"“”„‟«»″"))
        return '"';
    if (among(U"‘’‚‛′"))
        return '\'';
    if ((code >= 0x2010 && code <= 0x2015) || code == 0x2212)
        return '-';
    if ((code >= 0x2000 && code <= 0x200f) ||
        among(U"\u00a0\u00ad\u2028\u2029\u202f\u205f\u2060\u3000\ufeff"))
        return ' ';
    return code;
}

} // namespace

LineColumn locate(std::string_view text, std::uint32_t offset) {
    const std::string_view before = text.substr(0, offset);
    const std::string_view line = before.substr(before.rfind('\n') + 1);
    return {1 + static_cast<int>(std::ranges::count(before, '\n')),
            1 + static_cast<int>(line.size() - std::ranges::count_if(line, continuesCharacter))};
}

std::string decodeText(std::string_view bytes) {
    const QByteArrayView data(bytes.data(), static_cast<qsizetype>(bytes.size()));
    auto encoding = QStringConverter::encodingForData(data);
    if (!encoding)
        encoding = unmarkedUtf16(bytes);
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(data);
    if (!encoding && decoder.hasError())
        text = fromMixedBytes(bytes);
    // Old DOS editors end a file with Ctrl+Z.
    if (text.endsWith(QChar(0x1a)))
        text.chop(1);
    return text.replace("\r\n", "\n").replace('\r', '\n').toStdString();
}

PlainCharacter plainCharacterAt(std::string_view text, std::size_t offset) {
    if (offset >= text.size())
        return {};
    const auto lead = static_cast<unsigned char>(text[offset]);
    if (lead < 0x80)
        return {lead, 1};
    std::uint32_t size = 1;
    char32_t code = lead & (lead >= 0xf0 ? 0x07 : lead >= 0xe0 ? 0x0f : 0x1f);
    for (; size < 4 && offset + size < text.size() && continuesCharacter(text[offset + size]); ++size)
        code = code << 6 | (static_cast<unsigned char>(text[offset + size]) & 0x3f);
    return {size == 1 ? U'\ufffd' : plainForm(code), size};
}

} // namespace talea
