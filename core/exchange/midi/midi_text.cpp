#include "core/exchange/midi/midi_text.h"

#include "core/source/files.h"
#include "core/source/source.h"
#include "core/time/bars.h"

#include <QStringDecoder>

#include <algorithm>
#include <array>
#include <bit>

namespace talea::midi {
namespace {

/// The first for a kind is the one that is written.
constexpr std::array<std::pair<Meta, Sign::Kind>, 5> textKinds{{{Meta::Marker, Sign::Kind::Marker},
                                                                {Meta::Cue, Sign::Kind::Marker},
                                                                {Meta::Lyric, Sign::Kind::Lyric},
                                                                {Meta::Text, Sign::Kind::Text},
                                                                {Meta::Copyright, Sign::Kind::Copyright}}};

/// A MIDI file does not say how its names are encoded. Western ones hardly ever have four accented letters in
/// a row, so such a name is taken for Japanese, Russian or Chinese, by the ranges that its bytes lie in.
std::string decodeName(std::string_view bytes) {
    const auto countFrom = [&](int low, int high) {
        return std::ranges::count_if(bytes, [=](unsigned char c) { return c >= low && c <= high; });
    };
    const auto isHigh = [](unsigned char c, int /*any*/) { return c >= 0x80; };
    const bool hasRun = std::search_n(bytes.begin(), bytes.end(), 4, 0, isHigh) != bytes.end();
    const bool hasKana = countFrom(0x82, 0x83) >= 2;
    if ((!hasRun && !hasKana) || QByteArrayView(bytes).isValidUtf8())
        return decodeText(bytes);
    const bool isCyrillic = 3 * countFrom(0xe0, 0xff) >= 2 * countFrom(0x80, 0xff);
    QStringDecoder decoder(countFrom(0x81, 0x9f) > 0 ? "Shift_JIS" : isCyrillic ? "windows-1251" : "GB18030");
    const QString name = decoder.isValid() ? QString(decoder(QByteArrayView(bytes))) : QString();
    return name.isEmpty() || decoder.hasError() ? decodeText(bytes) : name.toStdString();
}

} // namespace

std::string nameOf(const Track& track) {
    const auto named =
        std::ranges::find_if(track, [](const Event& event) { return event.is(Meta::TrackName); });
    std::string name = named == track.end() ? std::string() : named->data;
    std::ranges::replace_if(
        name, [](unsigned char c) { return c < ' '; }, ' ');
    name.erase(name.find_last_not_of(' ') + 1);
    return decodeName(name.erase(0, name.find_first_not_of(' ')));
}

std::optional<Sign> signOf(const Event& event) {
    const int first = event.byteAt(0);
    if (event.is(Meta::Meter) && first > 0 && event.byteAt(1) <= 6)
        if (const std::string meter = meterText({first, 1 << event.byteAt(1)}); parseMeter(meter))
            return Sign{{}, Sign::Kind::Meter, meter};
    if (const int sharps = first < 0x80 ? first : first - 0x100; event.is(Meta::Key) && std::abs(sharps) <= 7)
        return Sign{
            {},
            Sign::Kind::Key,
            KeySignature{sharps, event.byteAt(1) != 0 ? KeySignature::Mode::Minor : KeySignature::Mode::Major}
                .toText()};
    for (const auto& [type, kind] : textKinds)
        if (event.is(type) && !event.data.empty())
            return Sign{{}, kind, decodeName(event.data)};
    return std::nullopt;
}

Event eventOf(const Sign& sign, std::int64_t tick) {
    if (sign.kind == Sign::Kind::Meter) {
        const Meter meter = parseMeter(sign.text).value_or(Meter());
        const auto unitPower = static_cast<char>(std::countr_zero(static_cast<unsigned>(meter.unit)));
        return Event::meta(tick, Meta::Meter, {static_cast<char>(meter.count), unitPower, 24, 8});
    }
    if (sign.kind == Sign::Kind::Key) {
        const KeySignature key = KeySignature::parse(sign.text).value_or(KeySignature());
        return Event::meta(tick, Meta::Key,
                           {static_cast<char>(key.sharps), static_cast<char>(key.isMinor())});
    }
    return Event::meta(tick,
                       std::ranges::find(textKinds, sign.kind, &std::pair<Meta, Sign::Kind>::second)->first,
                       sign.text);
}

} // namespace talea::midi
