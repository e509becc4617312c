#include "audio/units/sound_font.h"

#include "audio/units/delay_line.h"
#include "audio/units/factory.h"

#include <cmath>
#include <utility>

namespace talea::audio {
namespace {

using FontInput = patch::Plan::FontInput;

/// A font inside a larger patch. Each tone needs a synthesiser of its own, to feed the rest of that patch.
class FontTone final : public SoloUnit {
public:
    static_assert(FontInput::FontInputCount == patch::describe(Op::SoundFont).inputCount());

    FontTone(SoundFont& font, const SoloSetup& setup)
        : synth_(font.borrow(SoundFont::Use::Tone)),
          key_(nearestDataByte(setup.startValue(FontInput::FontPitch).value_or(60))) {
        held_ = synth_->start(0,
                              nearestPreset(setup.startValue(FontInput::FontProgram).value_or(0),
                                            setup.startValue(FontInput::FontBank).value_or(0)),
                              key_, nearestDataByte(setup.startValue(FontInput::FontVelocity).value_or(100)));
    }

    Frame render(SoloBlock& block) noexcept override {
        synth_->tune(0, confine<double>(double{block.in(FontInput::FontPitch, block.first)} - key_,
                                        -widestBend, widestBend));
        if (held_ && block.tone.release < block.frame + blockFrames)
            synth_->release(*std::exchange(held_, std::nullopt));
        const bool isOver = synth_->sounding().empty();
        synth_->render(std::span(block.left).subspan(block.first),
                       std::span(block.right).subspan(block.first));
        return isOver ? block.frame + blockFrames : noFrame;
    }

    std::size_t bytes() const override { return 1 << 20; }

private:
    std::shared_ptr<FontSynth> synth_;
    int key_;
    std::optional<unsigned> held_;
};

SupplyPtr openFont(const patch::Node& node, double rate, const CancelToken& /*cancel*/) {
    return std::make_shared<const OpenedFont>(SoundFont::open(node.file, rate));
}

std::unique_ptr<SoloUnit> playFont(const SoloSetup& setup) {
    const OpenedFont& font = *setup.operation.supplied<OpenedFont>();
    return font ? std::make_unique<FontTone>(*font, setup) : nullptr;
}

} // namespace

Preset nearestPreset(double program, double bank) {
    return {nearestDataByte(program), static_cast<int>(std::lround(confine(bank, 0.0, 16383.0)))};
}

int nearestDataByte(double value) {
    return static_cast<int>(std::lround(confine(value, 0.0, 127.0)));
}

template <>
UnitFactory factory<Op::SoundFont>() {
    return {.makeSolo = playFont, .supplier = {openFont, [](const patch::Node&, double) { return true; }}};
}

} // namespace talea::audio
