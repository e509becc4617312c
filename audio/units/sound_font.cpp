#include "audio/units/sound_font.h"

#include "audio/units/factory.h"

namespace talea::audio {
namespace {

/// Null inside if the font cannot be loaded.
using OpenedFont = std::shared_ptr<SoundFont>;

SupplyPtr openFont(const patch::Node& node, double rate, const CancelToken& /*cancel*/) {
    return std::make_shared<const OpenedFont>(SoundFont::open(node.file, rate));
}

std::unique_ptr<SoloUnit> playFont(const SoloSetup& setup) {
    enum Input { Program, Pitch, Velocity, Bank, InputCount };
    static_assert(InputCount == patch::describe(Op::SoundFont).inputCount());
    const OpenedFont& font = *setup.operation.supplied<OpenedFont>();
    return font ? font->play(setup.startValue(Program).value_or(0), setup.startValue(Pitch).value_or(60),
                             setup.startValue(Velocity).value_or(100), setup.startValue(Bank).value_or(0))
                : nullptr;
}

} // namespace

template <>
UnitFactory factory<Op::SoundFont>() {
    return {.makeSolo = playFont, .supplier = {openFont, [](const patch::Node&, double) { return true; }}};
}

} // namespace talea::audio
