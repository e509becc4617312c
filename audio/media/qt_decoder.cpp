#include "audio/files/media_decoder.h"

#include <QAudioDecoder>
#include <QEventLoop>
#include <QLoggingCategory>
#include <QTimer>
#include <QUrl>

#include <mutex>

namespace talea::audio {
namespace {

void prepareQtMultimedia() {
    // Qt 6.4's default back end decodes nothing without further plug-ins.
    if (!qEnvironmentVariableIsSet("QT_MEDIA_BACKEND"))
        qputenv("QT_MEDIA_BACKEND", "ffmpeg");
    // That back end chatters on standard error.
    QLoggingCategory::defaultCategory()->setEnabled(QtDebugMsg, false);
}

} // namespace

bool decodeMedia(const std::filesystem::path& path, const FrameTaker& take) {
    static std::once_flag prepared;
    std::call_once(prepared, prepareQtMultimedia);

    QEventLoop loop;
    QAudioDecoder decoder;
    std::exception_ptr thrown;
    // The decoder gives no signal at all for some damaged files.
    QTimer silence;
    silence.setInterval(std::chrono::seconds(3));
    QObject::connect(&silence, &QTimer::timeout, &loop, [&] { loop.exit(1); });
    QObject::connect(
        &decoder, qOverload<QAudioDecoder::Error>(&QAudioDecoder::error), &loop, [&] { loop.exit(1); },
        Qt::QueuedConnection);
    QObject::connect(&decoder, &QAudioDecoder::finished, &loop, &QEventLoop::quit, Qt::QueuedConnection);
    QObject::connect(&decoder, &QAudioDecoder::bufferReady, &loop, [&] {
        silence.start();
        const QAudioBuffer buffer = decoder.read();
        if (!buffer.isValid() || thrown)
            return;
        const QAudioFormat format = buffer.format();
        std::vector<float> samples(buffer.sampleCount());
        for (std::size_t i = 0; i < samples.size(); ++i)
            samples[i] = format.normalizedSampleValue(buffer.constData<char>() + i * format.bytesPerSample());
        try {
            take(samples, format.channelCount(), format.sampleRate());
        } catch (...) {
            thrown = std::current_exception(); // Nothing may be thrown through Qt's loop.
            loop.exit(1);
        }
    });
    decoder.setSource(QUrl::fromLocalFile(QString::fromStdString(std::filesystem::absolute(path).string())));
    decoder.start();
    silence.start();
    const bool isWhole = loop.exec() == 0;
    decoder.stop();
    if (thrown)
        std::rethrow_exception(thrown);
    return isWhole;
}

} // namespace talea::audio
