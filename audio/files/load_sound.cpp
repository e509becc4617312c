#include "audio/files/load_sound.h"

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

} // namespace

SoundDataPtr loadSound(const std::filesystem::path& path) {
    const auto fault = [&](const std::string& cause) {
        return Fault(localize("Cannot read the sound file %1: %2.", path.string(), cause));
    };
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error))
        throw fault(error ? error.message() : localize("it is not an ordinary file"));

    SF_INFO info{};
    const std::unique_ptr<SNDFILE, decltype(&sf_close)> file(sf_open(path.c_str(), SFM_READ, &info),
                                                             sf_close);
    const auto libraryFault = [&] {
        const std::string cause = sf_strerror(file.get());
        return fault(cause.substr(0, cause.find_last_not_of(". \n") + 1));
    };
    if (!file)
        throw libraryFault();

    // A header's length is only a hint: a stream states none, and a damaged file may state anything.
    const std::int64_t mostFrames = std::min(mostSoundFrames, longestSoundMinutes * 60 * info.samplerate);
    auto sound = std::make_shared<SoundData>();
    sound->rate = info.samplerate;
    sound->channels.resize(std::min(info.channels, 2));
    for (std::vector<float>& channel : sound->channels)
        channel.reserve(std::clamp<std::int64_t>(info.frames, 0, mostFrames));

    const std::vector<std::array<float, 2>> weights = downmixWeights(info.channels);
    constexpr sf_count_t framesAtOnce = 4096;
    std::vector<float> frames(framesAtOnce * info.channels);
    while (const sf_count_t count = sf_readf_float(file.get(), frames.data(), framesAtOnce)) {
        if (std::ssize(sound->channels[0]) + count > mostFrames)
            throw fault(
                localize("it is longer than the limit of %1 minutes", mostFrames / info.samplerate / 60));
        for (std::size_t side = 0; side < sound->channels.size(); ++side) {
            for (sf_count_t frame = 0; frame < count; ++frame) {
                float sum = 0;
                for (int channel = 0; channel < info.channels; ++channel)
                    sum += weights[channel][side] * frames[frame * info.channels + channel];
                sound->channels[side].push_back(std::isfinite(sum) ? sum : 0);
            }
        }
        if (sf_error(file.get()) != SF_ERR_NO_ERROR)
            break;
    }
    if (sf_error(file.get()) != SF_ERR_NO_ERROR)
        throw libraryFault();
    if (sound->channels[0].empty())
        throw fault(localize("it holds no sound"));
    return sound;
}

} // namespace talea::audio
