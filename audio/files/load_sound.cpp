#include "audio/files/load_sound.h"

#include "audio/files/media_decoder.h"
#include "core/source/files.h"
#include "core/source/problem.h"

#include <sndfile.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace talea::audio {
namespace {

constexpr std::int64_t longestSoundMinutes = 20;
constexpr std::int64_t mostSoundFrames = longestSoundMinutes * 60 * 96000;

/// What each of a file's channels gives to the left and to the right. They come in the usual order: left,
/// right, then a centre and a bass channel where the count allows for them, then pairs.
std::vector<std::array<float, 2>> downmixWeights(int channels) {
    std::vector<std::array<float, 2>> weights{{1, 0}, {0, 1}};
    constexpr float halfPower = 0.7071F;
    const int middles = channels == 3 || channels == 5 ? 1 : (channels >= 6 ? 2 : 0);
    weights.insert(weights.end(), middles, {halfPower, halfPower});
    for (bool left = true; std::ssize(weights) < channels; left = !left)
        weights.push_back({left ? halfPower : 0, left ? 0 : halfPower});

    float total = 0;
    for (const auto& weight : weights)
        total += weight[0];
    for (auto& weight : weights)
        weight = {weight[0] / total, weight[1] / total};
    return weights;
}

Fault unreadable(const std::filesystem::path& path, const std::string& cause) {
    return Fault(localize("Cannot read the sound file %1: %2.", path.string(), cause));
}

/// Gathers the frames of a file, in one channel or two.
class SoundGatherer {
public:
    /// A header's length is only a hint: a stream states none, and a damaged file may state anything.
    SoundGatherer(const std::filesystem::path& path, int channels, int rate, std::int64_t likelyFrames)
        : path_(path),
          channels_(channels),
          weights_(downmixWeights(channels)),
          mostFrames_(std::min(mostSoundFrames, longestSoundMinutes * 60 * rate)) {
        sound_->rate = rate;
        sound_->channels.resize(std::min(channels, 2));
        for (std::vector<float>& channel : sound_->channels)
            channel.reserve(std::clamp<std::int64_t>(likelyFrames, 0, mostFrames_));
    }

    void add(std::span<const float> interleaved) {
        const std::int64_t count = std::ssize(interleaved) / channels_;
        if (std::ssize(sound_->channels[0]) + count > mostFrames_)
            throw unreadable(path_,
                             localize("it is longer than the limit of %1 minutes",
                                      std::floor(static_cast<double>(mostFrames_) / sound_->rate / 60)));
        for (std::size_t side = 0; side < sound_->channels.size(); ++side) {
            for (std::int64_t frame = 0; frame < count; ++frame) {
                float sum = 0;
                for (int channel = 0; channel < channels_; ++channel)
                    sum += weights_[channel][side] * interleaved[frame * channels_ + channel];
                sound_->channels[side].push_back(std::isfinite(sum) ? sum : 0);
            }
        }
    }

    SoundDataPtr finish() const {
        if (sound_->channels[0].empty())
            throw unreadable(path_, localize("it holds no sound"));
        return sound_;
    }

private:
    const std::filesystem::path& path_;
    int channels_;
    std::vector<std::array<float, 2>> weights_;
    std::int64_t mostFrames_;
    std::shared_ptr<SoundData> sound_ = std::make_shared<SoundData>();
};

SoundDataPtr loadMedia(const std::filesystem::path& path) {
    std::optional<SoundGatherer> sound;
    const bool isWhole = decodeMedia(path, [&](std::span<const float> samples, int channels, int rate) {
        (sound ? *sound : sound.emplace(path, channels, rate, 0)).add(samples);
    });
    if (!isWhole || !sound)
        throw unreadable(path, localize("it is damaged, or Qt Multimedia has no decoder for it"));
    return sound->finish();
}

} // namespace

SoundDataPtr loadSound(const std::filesystem::path& path) {
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error))
        throw unreadable(path, error ? error.message() : localize("it is not an ordinary file"));

    SF_INFO info{};
    const std::unique_ptr<SNDFILE, decltype(&sf_close)> file(sf_open(path.c_str(), SFM_READ, &info),
                                                             sf_close);
    const auto libraryFault = [&] {
        const std::string cause = sf_strerror(file.get());
        return unreadable(path, cause.substr(0, cause.find_last_not_of(". \n") + 1));
    };
    if (!file && (extensionOf(path) == ".m4a" || extensionOf(path) == ".aac"))
        return loadMedia(path);
    if (!file)
        throw libraryFault();

    SoundGatherer sound(path, info.channels, info.samplerate, info.frames);
    constexpr sf_count_t framesAtOnce = 4096;
    std::vector<float> frames(framesAtOnce * info.channels);
    while (const sf_count_t count = sf_readf_float(file.get(), frames.data(), framesAtOnce)) {
        sound.add(std::span(frames).first(count * info.channels));
        if (sf_error(file.get()) != SF_ERR_NO_ERROR)
            break;
    }
    if (sf_error(file.get()) != SF_ERR_NO_ERROR)
        throw libraryFault();
    return sound.finish();
}

} // namespace talea::audio
