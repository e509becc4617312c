#include "audio/devices/audio_output.h"
#include "audio/devices/drivers.h"
#include "audio/devices/midi_ports.h"
#include "audio/devices/osc_server.h"
#include "tests/audio/studio.h"
#include "tests/support/programs.h"
#include "tests/support/sound_servers.h"
#include "tests/support/suite.h"

#include <QTest>
#include <lo/lo.h>

#include <mutex>

#include <unistd.h>

namespace talea::test {

class DevicesTest : public QObject {
    Q_OBJECT

    /// What another thread has received.
    template <class Item>
    class Inbox {
    public:
        void operator()(const Item& item) {
            const std::scoped_lock lock(mutex_);
            items_.push_back(item);
        }
        std::vector<Item> items() {
            const std::scoped_lock lock(mutex_);
            return items_;
        }

    private:
        std::mutex mutex_;
        std::vector<Item> items_;
    };

    /// The keys that last for at least three windows, in order. A busy machine may tear a few windows.
    static QList<int> keysIn(const Sound& sound) {
        constexpr double window = 0.04;
        QList<int> keys;
        int previous = 0;
        for (int i = 0, run = 0; (i + 1) * window < sound.seconds(); ++i) {
            const Sound part = sound.between(i * window, (i + 1) * window);
            const int key = part.rms() < 0.01 ? 0 : qRound(69 + 12 * std::log2(part.strongestHz() / 440));
            run = key == std::exchange(previous, key) ? run + 1 : 1;
            if (run == 3 && key != 0 && !keys.endsWith(key))
                keys << key;
        }
        return keys;
    }

private slots:
    void withNoServerThereIsAClearFault() {
        QVERIFY(audio::listAudioDevices().empty());
        QVERIFY_THROWS_EXCEPTION(Fault, audio::AudioOutput({}));
        QVERIFY_THROWS_EXCEPTION(Fault, audio::MidiOutput({audio::MidiPortChoice::Kind::Named, "nothing"}));
    }

    void aTuneIsHeardThroughPulseAudio() {
        PulseServer server;
        QVERIFY(server.start());
        QCOMPARE(audio::listAudioDevices().size(), 1U);
        QVERIFY_THROWS_EXCEPTION(Fault, audio::AudioOutput({.device = "nothing"}));

        Studio studio(compiled(""), "[rest(0.5) | note(C4, 0.5) | note(E4, 0.5) | note(G5, 0.5)]");
        studio.perform(10);
        audio::AudioOutput output({});
        QCOMPARE(output.device().driver, "pulse");
        QCOMPARE(output.rate().hz, 48000);
        output.start([&](std::span<float> frames) { studio.engine().render(frames); });
        QTRY_VERIFY_WITH_TIMEOUT(studio.engine().now().count > 120'000, 30'000);
        QTRY_COMPARE(keysIn({server.heard()}), QList({60, 64, 79}));

        QVERIFY(output.isAlive());
        server.kill();
        QTRY_VERIFY(!output.isAlive());
    }

    void jackDictatesItsRateAndCarriesMidi() {
        JackServer server;
        QVERIFY(server.start());
        std::atomic<std::size_t> samples = 0;
        audio::AudioOutput output({.rate = 44100, .blockSize = 1024});
        QCOMPARE(output.device().driver, "jack");
        QCOMPARE(output.rate().hz, 48000);
        output.start([&](std::span<float> frames) {
            std::ranges::fill(frames, 0);
            samples = frames.size();
        });
        QTRY_COMPARE(samples.load(), 2 * 256U);

        Inbox<audio::MidiMessage> inbox;
        audio::MidiInput in({audio::MidiPortChoice::Kind::Virtual}, std::ref(inbox));
        audio::MidiOutput out({audio::MidiPortChoice::Kind::Virtual});
        QVERIFY(JackServer::connect("Talea-out:out", "Talea-in:in"));
        // JACK drops a cycle now and then when it is not real-time, so the message is sent until it arrives.
        const audio::MidiMessage message{0x93, 61, 99};
        QTRY_VERIFY((out.send(message), !inbox.items().empty()));
        QVERIFY(inbox.items().front() == message);

        server.stop();
        QTRY_VERIFY(!output.isAlive() && !in.isAlive() && !out.isAlive());
    }

    void whatIsSentJustBeforeAPortClosesArrives() {
        JackServer server;
        QVERIFY(server.start());
        Inbox<audio::MidiMessage> inbox;
        const audio::MidiInput in({audio::MidiPortChoice::Kind::Virtual}, std::ref(inbox));
        const auto hasArrived = [&](audio::MidiMessage message) {
            return std::ranges::count(inbox.items(), message) > 0;
        };
        for (std::uint8_t key = 60; key < 72; ++key) {
            std::optional<audio::MidiOutput> out;
            out.emplace(audio::MidiPortChoice{audio::MidiPortChoice::Kind::Virtual});
            QVERIFY(JackServer::connect("Talea-out:out", "Talea-in:in"));
            QTRY_VERIFY((out->send({0x90, key, 100}), hasArrived({0x90, key, 100})));
            out->send({0x80, key, 0});
            out.reset();
            QTRY_VERIFY(hasArrived({0x80, key, 0}));
        }
    }

    /// ASan needs use_sigaltstack=0 for this, or it trips over the marks that a cancellation leaves on the
    /// stack.
    void aCancelledCallbackIsFinishedFirst() {
        struct Progress {
            std::atomic<bool> hasBegun, mayEnd, hasEnded;
        } progress;
        const auto driver = [](void* context) -> void* {
            // As libjack has its threads.
            ::pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, nullptr); // NOLINT(cert-pos47-c)
            audio::runUncancelled([&state = *static_cast<Progress*>(context)]() noexcept {
                state.hasBegun = true;
                while (!state.mayEnd)
                    ::usleep(100);
                ::usleep(100);
                state.hasEnded = true;
            });
            while (true)
                ::pause();
        };
        pthread_t thread{};
        QCOMPARE(::pthread_create(&thread, nullptr, driver, &progress), 0);
        QTRY_VERIFY(progress.hasBegun);
        ::pthread_cancel(thread);
        progress.mayEnd = true;
        ::pthread_join(thread, nullptr);
        QVERIFY(progress.hasEnded);
    }

    void oscMessagesAndBundlesArrive() {
        Inbox<audio::OscMessage> inbox;
        const audio::OscServer server(0, std::ref(inbox));
        QVERIFY_THROWS_EXCEPTION(Fault, audio::OscServer(server.port(), {}));

        const std::unique_ptr<void, decltype(&lo_address_free)> address(
            lo_address_new("127.0.0.1", std::to_string(server.port()).c_str()), lo_address_free);
        lo_send(address.get(), "/a", "ifsT", 3, 0.5, "words");
        lo_send_timestamped(address.get(), LO_TT_IMMEDIATE, "/b", "dd", static_cast<double>(NAN), 7.0);
        QTRY_COMPARE(inbox.items().size(), 2U);
        QCOMPARE(inbox.items()[0].path, "/a");
        QCOMPARE(inbox.items()[0].numbers, std::vector({3.0, 0.5, 1.0}));
        QCOMPARE(inbox.items()[1].numbers, std::vector({7.0}));
    }
};

TALEA_SUITE(DevicesTest)

} // namespace talea::test

#include "devices_test.moc"
