#include "audio/units/sound_font.h"

#include "audio/units/delay_line.h"

#include <fluidsynth.h>

#include <cmath>
#include <filesystem>
#include <map>
#include <mutex>

namespace talea::audio {
namespace {

using FluidSettings = std::unique_ptr<fluid_settings_t, decltype(&delete_fluid_settings)>;
using FluidSynth = std::unique_ptr<fluid_synth_t, decltype(&delete_fluid_synth)>;

/// FluidSynth renders in blocks of this many frames, and starts notes only between them.
constexpr int fluidBlock = 64;

FluidSettings toneSettings(double rate) {
    FluidSettings settings(new_fluid_settings(), delete_fluid_settings);
    fluid_settings_setnum(settings.get(), "synth.sample-rate", rate);
    fluid_settings_setnum(settings.get(), "synth.gain", 1);
    fluid_settings_setint(settings.get(), "synth.polyphony", 8);
    for (const char* off :
         {"synth.reverb.active", "synth.chorus.active", "synth.threadsafe-api", "synth.lock-memory"})
        fluid_settings_setint(settings.get(), off, 0);
    return settings;
}

std::string generalMidiFont() {
    for (const char* path : {"/usr/share/sounds/sf2/TimGM6mb.sf2", "/usr/share/sounds/sf2/default-GM.sf2",
                             "/usr/share/soundfonts/default.sf2"})
        if (std::error_code ignored; std::filesystem::exists(path, ignored))
            return path;
    return {};
}

/// A font is loaded once and stays until the program ends. Synthesisers on several threads share it, and
/// FluidSynth's count of a sample's users is then not to be trusted for unloading.
fluid_sfont_t* loadFont(const std::string& path) {
    static std::mutex mutex;
    static auto& fonts = *new std::map<std::string, fluid_synth_t*>;
    const std::scoped_lock lock(mutex);
    if (!fonts.contains(path)) {
        for (int level = FLUID_PANIC; level < LAST_LOG_LEVEL; ++level)
            fluid_set_log_function(level, nullptr, nullptr);
        if (fluid_is_soundfont(path.c_str()) == 0)
            return nullptr;
        static fluid_settings_t* const settings = toneSettings(48000).release();
        FluidSynth owner(new_fluid_synth(settings), delete_fluid_synth);
        if (!owner || fluid_synth_sfload(owner.get(), path.c_str(), 0) == FLUID_FAILED)
            return nullptr;
        fonts[path] = owner.release();
    }
    return fluid_synth_get_sfont(fonts[path], 0);
}

int nearestWithin(double value, double highest) {
    return static_cast<int>(std::lround(confine(value, 0.0, highest)));
}

class FluidTone final : public SoloUnit {
public:
    FluidTone(FluidSynth synth, std::vector<FluidSynth>& pool, double pitch, double velocity)
        : synth_(std::move(synth)), pool_(pool), key_(nearestWithin(pitch, 127)) {
        bend(pitch);
        fluid_synth_noteon(synth_.get(), 0, key_, nearestWithin(velocity, 127));
    }

    /// Leaves the synthesiser silent and between two of its blocks, ready for another tone.
    ~FluidTone() override {
        fluid_synth_all_sounds_off(synth_.get(), 0);
        std::array<float, 3 * std::size_t{fluidBlock}> rest{};
        const int frames = 3 * fluidBlock - static_cast<int>(rendered_ % fluidBlock);
        fluid_synth_write_float(synth_.get(), frames, rest.data(), 0, 1, rest.data(), 0, 1);
        pool_.push_back(std::move(synth_));
    }

    Frame render(SoloBlock& block) noexcept override {
        if (const double pitch = block.in(1, block.first); std::abs(pitch - pitch_) > 1e-4)
            bend(pitch);
        if (held_ && block.tone.release < block.frame + blockFrames) {
            held_ = false;
            fluid_synth_noteoff(synth_.get(), 0, key_);
        }
        const bool over = fluid_synth_get_active_voice_count(synth_.get()) == 0;
        fluid_synth_write_float(synth_.get(), blockFrames - block.first, block.left.data(), block.first, 1,
                                block.right.data(), block.first, 1);
        rendered_ += blockFrames - block.first;
        return over ? block.frame + blockFrames : noFrame;
    }

    std::size_t bytes() const override { return 1 << 20; }

private:
    void bend(double pitch) {
        pitch_ = pitch;
        const double cents = 100 * confine(pitch - key_, -96.0, 96.0);
        fluid_synth_set_gen(synth_.get(), 0, GEN_FINETUNE, static_cast<float>(cents));
    }

    FluidSynth synth_;
    std::vector<FluidSynth>& pool_;
    int key_;
    double pitch_ = 0;
    bool held_ = true;
    std::int64_t rendered_ = 0;
};

class FluidFont final : public SoundFont {
public:
    FluidFont(fluid_sfont_t* font, double rate) : font_(font), settings_(toneSettings(rate)) {}

    ~FluidFont() override {
        for (const FluidSynth& synth : pool_)
            fluid_synth_remove_sfont(synth.get(), font_);
    }

    std::unique_ptr<SoloUnit> play(double program, double pitch, double velocity, double bank) override {
        if (pool_.empty()) {
            pool_.emplace_back(new_fluid_synth(settings_.get()), delete_fluid_synth);
            fluid_synth_add_sfont(pool_.back().get(), font_);
        }
        FluidSynth synth = std::move(pool_.back());
        pool_.pop_back();

        // A preset that the font lacks falls back on the first bank's, then on the first of its bank.
        const int wantedBank = nearestWithin(bank, 16383);
        const int wantedProgram = nearestWithin(program, 127);
        const auto select = [&](int inBank, int number) {
            return fluid_synth_program_select(synth.get(), 0, fluid_sfont_get_id(font_), inBank, number) ==
                   FLUID_OK;
        };
        constexpr int drumBank = 128;
        if (!select(wantedBank, wantedProgram) && (wantedBank == drumBank || !select(0, wantedProgram)) &&
            !select(wantedBank, 0))
            select(0, 0);
        return std::make_unique<FluidTone>(std::move(synth), pool_, pitch, velocity);
    }

private:
    fluid_sfont_t* font_;
    FluidSettings settings_;
    std::vector<FluidSynth> pool_;
};

} // namespace

std::shared_ptr<SoundFont> SoundFont::open(const std::string& path, double rate) {
    fluid_sfont_t* const font = loadFont(path.empty() ? generalMidiFont() : path);
    return font ? std::make_shared<FluidFont>(font, rate) : nullptr;
}

} // namespace talea::audio
