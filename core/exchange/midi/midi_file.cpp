#include "core/exchange/midi/midi_file.h"

#include "core/source/files.h"
#include "core/source/problem.h"

#include <algorithm>
#include <utility>

namespace talea::midi {
namespace {

constexpr std::int64_t longestDelta = 0x0fff'ffff;

bool hasOneDataByte(Status status) {
    return status == Status::Program || status == Status::Pressure;
}

class ByteReader {
public:
    explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

    bool atEnd() const { return rest_.empty(); }
    std::string_view rest() const { return rest_; }
    int peek() const { return static_cast<unsigned char>(ByteReader(*this).take(1).front()); }

    std::string_view take(std::size_t count) {
        if (count > rest_.size())
            throw Fault(localize("it is cut off"));
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(count);
        return taken;
    }

    std::uint32_t bigEndian(std::size_t size) {
        std::uint32_t value = 0;
        for (const char byte : take(size))
            value = value << 8 | static_cast<unsigned char>(byte);
        return value;
    }

    int byte() { return static_cast<int>(bigEndian(1)); }

    std::uint32_t variableLength() {
        std::uint32_t value = 0;
        for (int i = 0; i < 4; ++i) {
            const int next = byte();
            value = value << 7 | (next & 0x7f);
            if (next < 0x80)
                return value;
        }
        throw Fault(localize("a track is damaged"));
    }

private:
    std::string_view rest_;
};

Track readTrack(ByteReader& bytes) {
    Track track;
    std::int64_t tick = 0;
    // Against the standard, files in use let this run on across meta events and system-exclusive messages.
    int runningStatus = 0;
    while (!bytes.atEnd() && (track.empty() || !track.back().is(Meta::EndOfTrack))) {
        tick += bytes.variableLength();
        const int status = bytes.peek() >= 0x80 ? bytes.byte() : runningStatus;
        if (status == 0xff) {
            const auto type = Meta(bytes.byte());
            track.push_back(Event::meta(tick, type, std::string(bytes.take(bytes.variableLength()))));
        } else if (status == 0xf0 || status == 0xf7) {
            track.push_back({.tick = tick,
                             .status = Status::Exclusive,
                             .data = std::string(bytes.take(bytes.variableLength()))});
        } else if (status >= 0x80 && status < 0xf0) {
            runningStatus = status;
            Event event{tick, Status(status & 0xf0), status & 0x0f, std::min(bytes.byte(), 127)};
            event.second = hasOneDataByte(event.status) ? 0 : std::min(bytes.byte(), 127);
            track.push_back(std::move(event));
        } else {
            throw Fault(localize("a track is damaged"));
        }
    }
    return track;
}

/// By how many bytes a track's stated length may be wrong.
constexpr std::size_t mostSlack = 16;

/// The length of the track that `rest` starts with: the stated one, unless the track's end and the next chunk
/// both stand a little off that.
std::size_t trueLength(std::string_view rest, std::size_t stated) {
    constexpr std::string_view endOfTrack("\xff\x2f\0", 3);
    const auto endsAt = [&](std::size_t length) {
        return length <= rest.size() && rest.substr(0, length).ends_with(endOfTrack);
    };
    const auto isBoundary = [&](std::size_t length) {
        return length == rest.size() || (length < rest.size() && rest.substr(length).starts_with("MTrk"));
    };
    if (isBoundary(stated) ||
        (endsAt(stated) && rest.substr(stated, mostSlack).find("MTrk") == std::string_view::npos))
        return stated;
    for (std::size_t length = stated - std::min(stated, mostSlack); length <= stated + mostSlack; ++length)
        if (isBoundary(length) && (endsAt(length) || length < rest.size()))
            return length;
    return stated;
}

void readTracks(ByteReader bytes, std::size_t statedCount, File& file) {
    const auto repair = [&file](std::string what) {
        file.repairs.push_back({{}, std::move(what), Severity::Warning});
    };
    constexpr std::size_t mostMissing = 2;
    const auto mayEndHere = [&] {
        return !file.tracks.empty() && file.tracks.size() + mostMissing >= statedCount;
    };
    while (bytes.rest().starts_with("MTrk") ||
           (file.tracks.size() < statedCount && !(bytes.atEnd() && mayEndHere()))) {
        const bool isTrack = bytes.take(4) == "MTrk";
        const std::size_t stated = bytes.bigEndian(4);
        const std::size_t length = isTrack ? trueLength(bytes.rest(), stated) : stated;
        ByteReader content(bytes.take(length));
        if (isTrack)
            file.tracks.push_back(readTrack(content));
        if (length != stated)
            repair(localize("Track %1 claims %2 bytes, but has %3.", file.tracks.size(), stated, length));
    }
    if (file.tracks.size() != statedCount)
        repair(localize("The header claims %1 tracks, but there are %2.", statedCount, file.tracks.size()));
}

File parse(std::string_view whole) {
    // RMID, and old Macintosh files, put a wrapper before the header.
    const std::size_t start = whole.substr(0, 4096).find("MThd");
    if (start == std::string_view::npos)
        throw Fault(localize("it is not a MIDI file"));
    ByteReader bytes(whole.substr(start + 4));
    ByteReader header(bytes.take(bytes.bigEndian(4)));
    File file{.type = static_cast<int>(header.bigEndian(2))};
    const std::size_t trackCount = header.bigEndian(2);
    file.division = static_cast<int>(header.bigEndian(2));
    if (file.division >= 0x8000) {
        const int framesASecond = 256 - (file.division >> 8);
        const bool dropFrame = framesASecond == 29;
        file.timecode = true;
        file.division = (file.division & 0xff) * (dropFrame ? 30000 : framesASecond);
        file.divisionSeconds = dropFrame ? 1001 : 1;
    }
    if (file.division == 0 || file.type > 2)
        throw Fault(localize("its header is damaged"));

    readTracks(bytes, trackCount, file);
    return file;
}

void appendBigEndian(std::string& out, std::size_t value, int size) {
    while (size-- > 0)
        out += static_cast<char>(value >> 8 * size);
}

void appendVariableLength(std::string& out, std::size_t value) {
    for (int shift = 21; shift > 0; shift -= 7)
        if (value >> shift != 0)
            out += static_cast<char>(value >> shift | 0x80);
    out += static_cast<char>(value & 0x7f);
}

std::string trackBytes(const Track& track) {
    std::string out;
    std::int64_t now = 0;
    const auto append = [&](const Event& event) {
        appendVariableLength(out, event.tick - std::exchange(now, event.tick));
        out += static_cast<char>(static_cast<int>(event.status) | event.channel);
        if (event.status != Status::Exclusive)
            out += static_cast<char>(event.first);
        if (event.status >= Status::Exclusive) {
            appendVariableLength(out, event.data.size());
            out += event.data;
        } else if (!hasOneDataByte(event.status)) {
            out += static_cast<char>(event.second);
        }
    };
    for (const Event& event : track) {
        while (event.tick - now > longestDelta)
            append(Event::meta(now + longestDelta, Meta::Text, {}));
        append(event);
    }
    if (track.empty() || !track.back().is(Meta::EndOfTrack))
        append(Event::meta(now, Meta::EndOfTrack, {}));
    return out;
}

} // namespace

File load(const std::filesystem::path& path) {
    constexpr std::size_t largestFile = 64 << 20;
    const std::string bytes = readFile(path);
    try {
        if (bytes.size() > largestFile)
            throw Fault(localize("it is larger than the limit of %1 MB", largestFile >> 20));
        return parse(bytes);
    } catch (const Fault& fault) {
        throw Fault(localize("Cannot read %1: %2.", path.string(), fault.what()));
    }
}

std::string toBytes(const File& file) {
    std::string out = "MThd";
    appendBigEndian(out, 6, 4);
    appendBigEndian(out, file.type, 2);
    appendBigEndian(out, file.tracks.size(), 2);
    appendBigEndian(out, file.division, 2);
    for (const Track& track : file.tracks) {
        const std::string content = trackBytes(track);
        out += "MTrk";
        appendBigEndian(out, content.size(), 4);
        out += content;
    }
    return out;
}

} // namespace talea::midi
