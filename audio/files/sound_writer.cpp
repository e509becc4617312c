#include "audio/files/sound_writer.h"

#include <sndfile.h>

#include <algorithm>
#include <cmath>
#include <cstring>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace talea::audio {
namespace {

/// Plain WAV and AIFF count their bytes in 32 bits.
constexpr std::int64_t mostPlainBytes = 0xFFFF0000;

/// Half of what fits, which leaves room for whatever rings on.
Frames mostPlainFrames(BitDepth depth) {
    return {mostPlainBytes / 2 / (depth == BitDepth::Float32 ? 8 : (depth == BitDepth::Int24 ? 6 : 4))};
}

/// Nothing if the extension names no format.
std::optional<int> formatFor(const std::string& extension, BitDepth depth, Frames expected) {
    const int whole = depth == BitDepth::Int16 ? SF_FORMAT_PCM_16 : SF_FORMAT_PCM_24;
    const int samples = depth == BitDepth::Float32 ? SF_FORMAT_FLOAT : whole;
    if (extension == ".wav")
        return (expected > mostPlainFrames(depth) ? SF_FORMAT_RF64 : SF_FORMAT_WAV) | samples;
    if (extension == ".aiff" || extension == ".aif")
        return SF_FORMAT_AIFF | samples;
    if (extension == ".flac")
        return SF_FORMAT_FLAC | whole;
    if (extension == ".ogg")
        return SF_FORMAT_OGG | SF_FORMAT_VORBIS;
    if (extension == ".mp3")
        return SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III;
    return std::nullopt;
}

float highestOf(std::span<const float> samples) {
    // As integers, whose maximum the compiler may take several at a time.
    std::array<std::int32_t, 8> highest{};
    const auto magnitude = [](float sample) { return std::bit_cast<std::int32_t>(sample) & 0x7FFFFFFF; };
    for (; samples.size() >= highest.size(); samples = samples.subspan(highest.size()))
        for (std::size_t i = 0; i < highest.size(); ++i)
            highest[i] = std::max(highest[i], magnitude(samples[i]));
    for (const float sample : samples)
        highest[0] = std::max(highest[0], magnitude(sample));
    return std::bit_cast<float>(std::ranges::max(highest));
}

} // namespace

/// libsndfile, writing through us: left to itself, it overlooks a full disk in the compressed formats.
class SoundWriter::Encoder {
public:
    Encoder(const AtomicFile& file, SampleRate rate, int channels, int format) : file_(file) {
        const int container = format & SF_FORMAT_TYPEMASK;
        isPlain_ = container == SF_FORMAT_WAV || container == SF_FORMAT_AIFF;
        SF_INFO info{.samplerate = rate.hz, .channels = channels, .format = format};
        SF_VIRTUAL_IO io{length, seek, read, write, [](void* self) { return seek(0, SEEK_CUR, self); }};
        handle_.reset(sf_open_virtual(&io, SFM_WRITE, &info, this));
        check(handle_ != nullptr);

        // The peak chunk holds the time of day, and the same piece should give the same bytes.
        if (container != SF_FORMAT_RF64)
            sf_command(handle(), SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
        sf_command(handle(), SFC_RF64_AUTO_DOWNGRADE, nullptr, SF_TRUE);
        if (double compression = 0.2; container == SF_FORMAT_OGG || container == SF_FORMAT_MPEG)
            sf_command(handle(), SFC_SET_COMPRESSION_LEVEL, &compression, sizeof compression);
    }

    SNDFILE* handle() const { return handle_.get(); }

    void check(bool succeeded) const {
        if (systemError_ != 0)
            file_.fail(std::generic_category().message(systemError_));
        if (!succeeded) {
            const std::string cause = sf_strerror(handle());
            file_.fail(cause.substr(0, cause.find_last_not_of(". \n") + 1));
        }
        if (isPlain_ && written_ > mostPlainBytes)
            file_.fail(localize("it would pass this format's limit of 4 GB. FLAC has no such limit"));
    }

    void close() { check(sf_close(handle_.release()) == SF_ERR_NO_ERROR); }

private:
    static int descriptor(void* self) { return static_cast<Encoder*>(self)->file_.descriptor(); }

    static sf_count_t length(void* self) {
        struct stat status {};
        return ::fstat(descriptor(self), &status) == 0 ? status.st_size : -1;
    }

    static sf_count_t seek(sf_count_t offset, int whence, void* self) {
        return ::lseek(descriptor(self), offset, whence);
    }

    static sf_count_t read(void* bytes, sf_count_t count, void* self) {
        return ::read(descriptor(self), bytes, count);
    }

    static sf_count_t write(const void* bytes, sf_count_t count, void* self) {
        Encoder& encoder = *static_cast<Encoder*>(self);
        sf_count_t done = 0;
        while (done < count && encoder.systemError_ == 0) {
            const ssize_t written =
                ::write(descriptor(self), static_cast<const char*>(bytes) + done, count - done);
            if (written >= 0)
                done += written;
            else if (errno != EINTR)
                encoder.systemError_ = errno;
        }
        encoder.written_ += done;
#ifdef __linux__
        // The disk works while the piece is rendered, and leaves little for the commit to wait for.
        constexpr std::int64_t batch = 1 << 20;
        if (encoder.written_ / batch != (encoder.written_ - done) / batch)
            ::sync_file_range(descriptor(self), 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
        return done;
    }

    const AtomicFile& file_;
    bool isPlain_ = false;
    int systemError_ = 0;
    std::int64_t written_ = 0;
    std::unique_ptr<SNDFILE, decltype(&sf_close)> handle_{nullptr, sf_close};
};

SoundWriter::SoundWriter(const std::filesystem::path& path, SampleRate rate, BitDepth depth, Frames expected,
                         int channels)
    : file_(path) {
    const std::string extension = extensionOf(path);
    const std::optional<int> format = formatFor(extension, depth, expected);
    if (!format)
        file_.fail(localize("sound goes into .wav, .flac, .aiff, .ogg or .mp3"));
    constexpr std::array mp3Rates{8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000};
    if (extension == ".mp3" && std::ranges::count(mp3Rates, rate.hz) == 0)
        file_.fail(localize("MP3 has no rate of %1 Hz. Use 44100 or 48000", rate.hz));
    if (extension == ".flac" && depth == BitDepth::Float32)
        warnings_.push_back(
            {{}, localize("FLAC cannot hold 32-bit floats, so the file has 24 bits."), Severity::Warning});

    if ((*format & SF_FORMAT_TYPEMASK) == SF_FORMAT_WAV)
        room_ = mostPlainFrames(depth);
    const int samples = *format & SF_FORMAT_SUBMASK;
    bits_ = samples == SF_FORMAT_PCM_16 ? 16 : (samples == SF_FORMAT_PCM_24 ? 24 : 0);
    clips_ = samples != SF_FORMAT_FLOAT;
    encoder_ = std::make_unique<Encoder>(file_, rate, channels, *format);
}

SoundWriter::~SoundWriter() = default;

void SoundWriter::write(std::span<const float> samples) {
    // The Vorbis encoder keeps what it is given at once on the stack.
    constexpr std::size_t mostAtOnce = 1 << 14;
    while (!samples.empty()) {
        const std::span part = samples.first(std::min(samples.size(), mostAtOnce));
        samples = samples.subspan(part.size());
        if (clips_)
            peak_ = std::max(peak_, highestOf(part));
        if (bits_ != 0) {
            writeIntegers(part);
        } else {
            std::vector<float> clipped;
            for (std::size_t i = 0; clips_ && i < part.size(); ++i)
                clipped.push_back(std::clamp(part[i], -1.F, 1.F));
            const float* const floats = clips_ ? clipped.data() : part.data();
            encoder_->check(sf_write_float(encoder_->handle(), floats, std::ssize(part)) == std::ssize(part));
        }
    }
}

void SoundWriter::writeIntegers(std::span<const float> samples) {
    const double fullScale = std::ldexp(1, bits_ - 1);
    const auto triangularNoise = [&] {
        ditherState_ = ditherState_ * 6364136223846793005U + 1442695040888963407U;
        return static_cast<double>((ditherState_ >> 48) + (ditherState_ >> 32 & 0xFFFF)) / 0x10000 - 1;
    };
    integers_.resize(samples.size());
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const double dither = bits_ == 16 && samples[i] != 0 ? triangularNoise() : 0;
        const double level = std::clamp(samples[i] * fullScale + dither, -fullScale, fullScale - 1);
        integers_[i] = static_cast<int>(level + std::copysign(0.5, level)) << (32 - bits_);
    }
    const sf_count_t count = std::ssize(integers_);
    encoder_->check(sf_write_int(encoder_->handle(), integers_.data(), count) == count);
}

Problems SoundWriter::finish() {
    encoder_->close();
    if (peak_ > 1.0001F)
        warnings_.push_back(
            {{},
             localize("The sound passes full scale by %1 dB, and was clipped. Make it quieter, "
                      "normalise it, or export 32-bit WAV.",
                      std::ceil(200 * std::log10(double{peak_})) / 10),
             Severity::Warning});
    return warnings_;
}

} // namespace talea::audio
