#include "core/project/kinds/clip.h"

#include "core/project/assets.h"
#include "core/project/common_fields.h"
#include "core/time/bars.h"
#include <algorithm>
#include <cmath>

namespace talea {

namespace {

constexpr Fields::Bounds anyBend{-widestBend, widestBend};

void describeControlLane(Fields& fields, ControlLane& lane) {
    enum class Of : std::uint8_t { Controller, Bend, Pressure, Program };
    constexpr int lastController = 127;
    int number = static_cast<int>(lane.control);
    auto of = Of(std::max(0, number - lastController));
    fields.choice("of", of, {"controller", "bend", "pressure", "program"});
    if (of == Of::Controller)
        fields.number("controller", number, midiData);
    lane.control = Control(of == Of::Controller ? number : lastController + static_cast<int>(of));
    Number previous;
    fields.rows("points", lane.points, [&](Fields& row, ControlPoint& point) {
        row.number("beat", point.beat.count, anyTime);
        row.number("value", point.value, of == Of::Bend ? anyBend : midiData);
        keepOrder(row, "beat", point.beat.count, previous);
    });
}

void describeNoteCurve(Fields& fields, std::string_view key, std::vector<NotePoint>& curve) {
    double previous = 0;
    fields.rows(key, curve, [&](Fields& row, NotePoint& point) {
        row.number("beat", point.beat, anyTime);
        row.number("value", point.value, anyBend);
        keepOrder(row, "beat", point.beat, previous);
    });
}

void describeInflection(Fields& fields, ClipNote& note) {
    std::string spelling = note.spelling ? nameOf(*note.spelling) : "";
    fields.text("spelling", spelling);
    note.spelling = parsePitchName(spelling);
    if (!note.spelling && !spelling.empty())
        fields.refuse("spelling",
                      localize("A spelling is a letter with its accidental, such as \"Db\" or \"F#\"."));
    std::string marks = note.marks.toText();
    fields.text("marks", marks);
    if (const std::optional<Marks> parsed = Marks::parse(marks))
        note.marks = *parsed;
    else
        fields.refuse("marks",
                      localize("The marks are: %1.",
                               "staccato tenuto accent marcato fermata pizz slur slurred cresc dim grace"));
    describeNoteCurve(fields, "bend", note.bend);
    describeNoteCurve(fields, "swell", note.swell);
}

void describeSign(Fields& fields, Sign& sign) {
    fields.number("beat", sign.beat.count, anyTime);
    fields.choice("kind", sign.kind, {"marker", "meter", "key", "lyric", "text", "copyright"});
    fields.text("text", sign.text);
    fields.number("voice", sign.voice, anyVoice, 0);
    if (sign.kind == Sign::Kind::Meter && !parseMeterRun(sign.text))
        fields.refuse("text", localize("A meter is written like \"3/4\", with a power of two below."));
    if (sign.kind == Sign::Kind::Key && !KeySignature::parse(sign.text))
        fields.refuse("text", localize("A key is written like \"Eb major\" or \"F# minor\"."));
}

} // namespace

Preset ClipPart::presetAt(BeatPosition beat) const {
    const auto valueOf = [&](Control control, int first) {
        const ControlLane* lane = findLane(lanes, control);
        return lane ? static_cast<int>(lane->valueAt(beat).value_or(first)) : first;
    };
    return {valueOf(Control::Program, program.value_or(0)),
            drums ? Preset::drumBank : valueOf(Control::Bank, bank)};
}

ClipPart& ClipAsset::partOf(int voice) {
    const auto known = std::ranges::find(parts, voice, &ClipPart::voice);
    return known == parts.end() ? parts.emplace_back(ClipPart{voice}) : *known;
}

void Kind<ClipAsset>::describe(Fields& fields, ClipAsset& clip) {
    fields.number("beats", clip.length.count, anyTime);
    fields.reference("warp", clip.warp, kindOf<WarpCurve>());
    fields.rows("parts", clip.parts, [](Fields& row, ClipPart& part) {
        row.number("voice", part.voice, anyVoice);
        row.text("name", part.name);
        row.optionalNumber("program", part.program, midiData);
        row.flag("drums", part.drums);
        row.text("instrument", part.instrument);
        row.number("bank", part.bank, {0, 16383}, 0);
        row.rows("lanes", part.lanes, describeControlLane);
        for (const ControlLane& lane : part.lanes)
            if (findLane(part.lanes, lane.control) != &lane)
                row.refuse("lanes", localize("A part has one lane for each control."));
    });
    Number previousSign;
    fields.rows("signs", clip.signs, [&](Fields& row, Sign& sign) {
        describeSign(row, sign);
        keepOrder(row, "beat", sign.beat.count, previousSign);
    });
    Number previous;
    fields.rows("notes", clip.notes, [&](Fields& row, ClipNote& note) {
        row.number("beat", note.beat.count, anyTime);
        row.number("beats", note.beats.count, anyTime);
        row.number("pitch", note.pitch, {-1000, 1000});
        row.number("velocity", note.velocity, midiData, 100);
        row.number("voice", note.voice, anyVoice, 1);
        row.rows("settings", note.settings, [](Fields& pair, PatchSetting& setting) {
            std::string name(setting.name.name());
            pair.text("name", name);
            setting.name = Symbol(name);
            pair.number("value", setting.value, anyNumber);
        });
        describeInflection(row, note);
        keepOrder(row, "beat", note.beat.count, previous);
    });
}

void Kind<ClipAsset>::forget(ClipAsset& clip, AssetId gone) {
    clearIfGone(clip.warp, gone);
}

void Kind<ClipAsset>::forEachName(ClipAsset& clip, const NameVisitor& visit) {
    for (ClipPart& part : clip.parts)
        visit(part.instrument);
}

} // namespace talea
