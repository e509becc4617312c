#include "audio/media/upsampler.h"
#include "audio/units/sound_font.h"

#include <fluidsynth.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>
#include <utility>

namespace talea::audio {
namespace {

using FluidSettings = std::unique_ptr<fluid_settings_t, decltype(&delete_fluid_settings)>;
using FluidHandle = std::unique_ptr<fluid_synth_t, decltype(&delete_fluid_synth)>;

/// FluidSynth renders in blocks of this many frames, and starts notes only between them.
constexpr std::size_t fluidBlock = 64;

/// Asked for a higher rate, FluidSynth silently takes another. So it runs at a whole fraction of that.
int oversamplingAt(double rate) {
    constexpr double highestRate = 96'000;
    return static_cast<int>(std::ceil(rate / highestRate));
}

int voicesFor(SoundFont::Use use) {
    return use == SoundFont::Use::Part ? 4 * SoundFont::partChannels : 8;
}

FluidSettings settingsFor(SoundFont::Use use, double rate) {
    FluidSettings settings(new_fluid_settings(), delete_fluid_settings);
    fluid_settings_setnum(settings.get(), "synth.sample-rate", rate / oversamplingAt(rate));
    fluid_settings_setnum(settings.get(), "synth.gain", 1);
    fluid_settings_setint(settings.get(), "synth.polyphony", voicesFor(use));
    fluid_settings_setint(settings.get(), "synth.midi-channels",
                          use == SoundFont::Use::Part ? SoundFont::partChannels : 16);
    for (const char* off :
         {"synth.reverb.active", "synth.chorus.active", "synth.threadsafe-api", "synth.lock-memory"})
        fluid_settings_setint(settings.get(), off, 0);
    return settings;
}

/// Guards the loaded fonts, their lending to synthesisers, and walks through their presets.
std::mutex fontsMutex;

/// A font is loaded once and stays until the program ends. Synthesisers on several threads share it, and
/// FluidSynth's count of a sample's users is then not to be trusted for unloading.
fluid_sfont_t* loadFont(const std::string& path) {
    static auto& fonts = *new std::map<std::string, fluid_synth_t*>;
    const std::scoped_lock lock(fontsMutex);
    if (!fonts.contains(path)) {
        for (int level = FLUID_PANIC; level < LAST_LOG_LEVEL; ++level)
            fluid_set_log_function(level, nullptr, nullptr);
        if (fluid_is_soundfont(path.c_str()) == 0)
            return nullptr;
        static fluid_settings_t* const settings = settingsFor(SoundFont::Use::Tone, 48000).release();
        FluidHandle owner(new_fluid_synth(settings), delete_fluid_synth);
        if (!owner || fluid_synth_sfload(owner.get(), path.c_str(), 0) == FLUID_FAILED)
            return nullptr;
        fonts[path] = owner.release();
    }
    return fluid_synth_get_sfont(fonts[path], 0);
}

class FluidSynth final : public FontSynth {
public:
    FluidSynth(fluid_sfont_t* font, SoundFont::Use use, double rate)
        : font_(font),
          settings_(settingsFor(use, rate)),
          synth_(new_fluid_synth(settings_.get()), delete_fluid_synth),
          channels_(use == SoundFont::Use::Part ? SoundFont::partChannels : 1),
          voices_(voicesFor(use) + 1),
          upsamplers_(oversamplingAt(rate) > 1 ? 2 : 0, Upsampler(oversamplingAt(rate))),
          made_(2, std::vector<float>(fluidBlock * oversamplingAt(rate))),
          taken_(made_[0].size()) {
        if (!synth_)
            throw std::bad_alloc();
        ids_.reserve(voices_.size());
        const std::scoped_lock lock(fontsMutex);
        fontId_ = fluid_synth_add_sfont(synth_.get(), font_);
    }

    ~FluidSynth() override {
        const std::scoped_lock lock(fontsMutex);
        fluid_synth_remove_sfont(synth_.get(), font_);
    }

    // fluid_synth_start would take an id, but it locks the settings. Ids rise, so the new one is the highest.
    std::optional<unsigned> start(int channel, Preset wanted, int key, int velocity) noexcept override {
        const int likeBank = wanted.bank == Preset::drumBank ? wanted.bank : 0;
        for (const Preset preset :
             {wanted, Preset{wanted.program, likeBank}, Preset{0, wanted.bank}, Preset()}) {
            if (fluid_sfont_get_preset(font_, preset.bank, preset.program)) {
                fluid_synth_program_select(synth_.get(), channel, fontId_, preset.bank, preset.program);
                break;
            }
        }
        if (velocity > 0)
            fluid_synth_noteon(synth_.get(), channel, key, velocity);
        const std::span<const unsigned> ids = sounding();
        if (ids.empty() || ids.back() <= lastId_)
            return std::nullopt;
        return lastId_ = ids.back();
    }

    void release(unsigned id) noexcept override { fluid_synth_stop(synth_.get(), id); }
    void silence(int channel) noexcept override { fluid_synth_all_sounds_off(synth_.get(), channel); }

    void set(int number, Control control, int value) noexcept override {
        std::optional<int>& present = channels_[number].values[static_cast<std::size_t>(control)];
        if (present == value)
            return;
        present = value;
        if (control == Control::Pressure)
            fluid_synth_channel_pressure(synth_.get(), number, value);
        else
            fluid_synth_cc(synth_.get(), number, static_cast<int>(control), value);
    }

    void tune(int number, double semitones) noexcept override {
        if (std::abs(semitones - channels_[number].semitones) > 1e-4)
            fluid_synth_set_gen(synth_.get(), number, GEN_FINETUNE,
                                static_cast<float>(100 * (channels_[number].semitones = semitones)));
    }

    void amplify(int number, double gain) noexcept override {
        // It gives up a voice that is far below hearing, which may yet swell again.
        constexpr double leastGain = 1e-3;
        if (std::exchange(channels_[number].gain, gain) != gain)
            fluid_synth_set_gen(synth_.get(), number, GEN_ATTENUATION,
                                static_cast<float>(-200 * std::log10(std::max(gain, leastGain))));
    }

    void rest(int number) noexcept override {
        for (std::size_t index = 0; index < controlCount; ++index)
            if (channels_[number].values[index])
                set(number, Control(index), static_cast<int>(restingValue(Control(index))));
        tune(number, 0);
        amplify(number, 1);
    }

    std::span<const unsigned> sounding() noexcept override {
        fluid_synth_get_voicelist(synth_.get(), voices_.data(), static_cast<int>(voices_.size()), -1);
        ids_.clear();
        for (auto voice = voices_.begin(); *voice; ++voice)
            ids_.push_back(fluid_voice_get_id(*voice));
        std::ranges::sort(ids_);
        return ids_;
    }

    void render(std::span<float> left, std::span<float> right) noexcept override {
        for (std::size_t done = 0, count = 0; done < left.size(); done += count, taken_ += count) {
            if (taken_ == made_[0].size())
                makeBlock();
            count = std::min(left.size() - done, made_[0].size() - taken_);
            std::copy_n(&made_[0][taken_], count, &left[done]);
            std::copy_n(&made_[1][taken_], count, &right[done]);
        }
    }

    /// Leaves it silent, at rest and between two of its blocks.
    void clear() {
        silence(-1);
        for (int channel = 0; channel < std::ssize(channels_); ++channel)
            rest(channel);
        for (int block = 0; block < 3; ++block)
            makeBlock();
        taken_ = made_[0].size();
    }

private:
    struct Channel {
        std::array<std::optional<int>, controlCount> values;
        double semitones = 0;
        double gain = 1;
    };

    void makeBlock() {
        std::array<std::array<float, fluidBlock>, 2> slow;
        const auto target = [&](std::size_t side) {
            return upsamplers_.empty() ? made_[side].data() : slow[side].data();
        };
        fluid_synth_write_float(synth_.get(), fluidBlock, target(0), 0, 1, target(1), 0, 1);
        for (std::size_t side = 0; side < upsamplers_.size(); ++side)
            upsamplers_[side].process(slow[side], made_[side]);
        taken_ = 0;
    }

    fluid_sfont_t* font_;
    FluidSettings settings_;
    FluidHandle synth_;
    int fontId_ = 0;
    std::optional<unsigned> lastId_;
    std::vector<Channel> channels_;
    /// Room for all, and the null after them.
    std::vector<fluid_voice_t*> voices_;
    std::vector<unsigned> ids_;
    std::vector<Upsampler> upsamplers_;
    /// The latest block of each side, and how much of it has gone out.
    std::vector<std::vector<float>> made_;
    std::size_t taken_;
};

class FluidFont final : public SoundFont {
public:
    FluidFont(fluid_sfont_t* font, double rate) : font_(font), rate_(rate) {}

    std::shared_ptr<FontSynth> borrow(Use use) override {
        std::vector<std::unique_ptr<FluidSynth>>& pool = pools_[use];
        if (pool.empty())
            pool.push_back(std::make_unique<FluidSynth>(font_, use, rate_));
        FluidSynth* const lent = pool.back().release();
        pool.pop_back();
        return {lent, [&pool](FluidSynth* synth) { pool.emplace_back(synth)->clear(); }};
    }

    std::vector<NamedPreset> presets() const override {
        const std::scoped_lock lock(fontsMutex);
        std::vector<NamedPreset> all;
        fluid_sfont_iteration_start(font_);
        while (fluid_preset_t* preset = fluid_sfont_iteration_next(font_))
            all.push_back({{fluid_preset_get_num(preset), fluid_preset_get_banknum(preset)},
                           fluid_preset_get_name(preset)});
        std::ranges::sort(all, {}, [](const NamedPreset& named) {
            return std::pair(named.preset.bank, named.preset.program);
        });
        return all;
    }

private:
    fluid_sfont_t* font_;
    double rate_;
    std::map<Use, std::vector<std::unique_ptr<FluidSynth>>> pools_;
};

} // namespace

std::shared_ptr<SoundFont> SoundFont::open(const std::string& path, double rate) {
    fluid_sfont_t* const font = loadFont(path);
    return font ? std::make_shared<FluidFont>(font, rate) : nullptr;
}

} // namespace talea::audio
