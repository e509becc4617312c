#include "audio/live/transport.h"

#include "audio/devices/midi_ports.h"
#include "core/exchange/import.h"
#include "tests/support/measure.h"
#include "tests/support/paths.h"
#include "tests/support/programs.h"
#include "tests/support/sound_servers.h"
#include "tests/support/suite.h"

#include <QTest>

#include <jack/jack.h>
#include <mutex>
#include <rtmidi/RtMidi.h>
#include <set>

#include <sys/socket.h>
#include <sys/stat.h>

namespace talea::audio {

/// The transport with its real threads, against sound servers of the test's own.
class TransportTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 30'000;

    /// The other end of Talea's virtual MIDI ports.
    struct Peer {
        std::mutex mutex;
        std::vector<MidiMessage> messages;
        RtMidiIn input{RtMidi::UNIX_JACK, "listener"};
        RtMidiOut output{RtMidi::UNIX_JACK, "player"};

        Peer() {
            input.setCallback(
                [](double /*delay*/, std::vector<unsigned char>* bytes, void* peer) {
                    auto& self = *static_cast<Peer*>(peer);
                    const std::scoped_lock lock(self.mutex);
                    self.messages.push_back({bytes->at(0), bytes->at(1), bytes->back()});
                },
                this);
            input.openVirtualPort("in");
            output.openVirtualPort("out");
        }

        void send(const std::vector<unsigned char>& bytes) { output.sendMessage(&bytes); }

        std::multiset<int> keys(int status) {
            const std::scoped_lock lock(mutex);
            std::multiset<int> found;
            for (const MidiMessage& message : messages)
                if ((message.status & 0xf0) == status)
                    found.insert(message.first);
            return found;
        }
    };

    static bool hasPorts() {
        const QStringList ports = test::JackServer::ports();
        return ports.contains("Talea-in:in") && ports.contains("Talea-out:out");
    }

    /// Adds what the transport has told since, and says whether any of it holds the words.
    static bool hasTold(Transport& transport, QStringList& notices, const QString& words) {
        for (const std::string& notice : transport.takeNews().notices)
            notices << QString::fromStdString(notice);
        return !notices.filter(words).isEmpty();
    }

    static std::set<int> openSockets() {
        std::set<int> found;
        for (int descriptor = 0; descriptor < 1024; ++descriptor)
            if (struct stat status{}; ::fstat(descriptor, &status) == 0 && S_ISSOCK(status.st_mode))
                found.insert(descriptor);
        return found;
    }

    static bool isAllBack(Transport& transport, QStringList& notices) {
        return hasTold(transport, notices, "is back") && notices.filter("is connected").size() == 2;
    }

    static constexpr MidiPortChoice::Kind virtualPort = MidiPortChoice::Kind::Virtual;

private slots:
    void withNoDeviceItSaysSoOnceAndKeepsTime() {
        Transport transport;
        transport.useAudio({});
        transport.setProgram(test::compiled("define main is note(60, 1/2);"));
        transport.play({});
        QVERIFY(transport.status().playing);
        QTRY_VERIFY_WITH_TIMEOUT(!transport.status().playing, patience);
        QCOMPARE(transport.status().position.count, 0.5);
        QCOMPARE(transport.takeNews().notices.size(), 1U);
    }

    void theStopsExampleAnswersRealMidi() {
        test::JackServer server;
        QVERIFY(server.start());
        Problems warnings;
        const std::filesystem::path example =
            test::sourcePath("resources/examples/stops.talea").toStdString();
        Project project = openFiles({&example, 1}, warnings);
        project.midiChannels[1] = 1;
        auto transport = std::make_unique<Transport>();
        transport->useMidi({{virtualPort}, {virtualPort}});
        transport->setProgram(test::compiled(project));
        transport->play({});
        QTRY_VERIFY_WITH_TIMEOUT(transport->status().position.count > 0, patience);
        QVERIFY(hasPorts());
        Peer peer;
        QVERIFY(test::JackServer::connect("player:out", "Talea-in:in"));
        QVERIFY(test::JackServer::connect("Talea-out:out", "listener:in"));

        // Key 2 is the trill, which goes on for as long as its own key is held.
        peer.send({0x90, 2, 100});
        peer.send({0x90, 60, 100});
        QTRY_VERIFY_WITH_TIMEOUT(peer.keys(0x90).count(62) >= 3, patience);
        peer.send({0x80, 60, 0});
        peer.send({0x80, 2, 0});
        // Key 1 doubles at the octave.
        peer.send({0x90, 1, 100});
        peer.send({0x90, 50, 100});
        QTRY_VERIFY_WITH_TIMEOUT(peer.keys(0x90).contains(38), patience);
        const std::multiset<int> struck = peer.keys(0x90);
        QCOMPARE(std::set(struck.begin(), struck.end()), (std::set{38, 50, 60, 62}));
        QTest::qWait(400);
        QCOMPARE(peer.keys(0x90), struck);

        QVERIFY(!peer.keys(0x80).contains(38));
        transport.reset();
        QTRY_COMPARE_WITH_TIMEOUT(peer.keys(0x80), struck, patience);
    }

    void theSoundReturnsWithItsServer() {
        test::PulseServer server;
        QVERIFY(server.start());
        Transport transport;
        QStringList notices;
        transport.useAudio({.driver = "pulse"});
        transport.setProgram(test::compiled("define main is sound(osc(440) * 0.25, 600);"));
        transport.play({});
        QTRY_VERIFY_WITH_TIMEOUT(transport.status().hasDevice && transport.status().position.count > 0.1,
                                 patience);
        server.kill();
        QTRY_VERIFY_WITH_TIMEOUT(hasTold(transport, notices, "has gone"), patience);
        const TimePosition gone = transport.status().position;
        QTRY_VERIFY_WITH_TIMEOUT(transport.status().position > gone + Seconds{0.2}, patience);
        QVERIFY(server.start());
        QTRY_VERIFY_WITH_TIMEOUT(hasTold(transport, notices, "is back"), patience);
        const auto latest = [&] {
            const test::Sound all{server.heard()};
            return all.between(std::max(0.0, all.seconds() - 0.1), all.seconds());
        };
        QTRY_VERIFY_WITH_TIMEOUT(latest().rms() > 0.1 && std::abs(latest().strongestHz() - 440) < 5,
                                 patience);
        QCOMPARE(notices.size(), 2);
    }

    void midiPortsReturnWithTheirServer() {
        test::JackServer server;
        QVERIFY(server.start());
        Transport transport;
        QStringList notices;
        transport.useAudio({.driver = "jack"});
        transport.useMidi({{virtualPort}, {virtualPort}});
        transport.setProgram(test::compiled("define main is forever(note(60, 1/4));"));
        transport.play({});
        QTRY_VERIFY_WITH_TIMEOUT(transport.status().position.count > 0, patience);
        QVERIFY(transport.status().hasDevice);
        QVERIFY(hasPorts());
        server.stop();
        QTRY_VERIFY_WITH_TIMEOUT(
            hasTold(transport, notices, "MIDI port has gone") && !transport.status().hasDevice, patience);
        server.launch();
        QTRY_VERIFY_WITH_TIMEOUT(isAllBack(transport, notices), patience);
        QVERIFY(hasPorts() && transport.status().playing);
    }

    /// A client that loses its connection, as one does that fails to open, spoils libjack for all the others.
    void aBrokenJackClientOnlyDelaysThePorts() {
        if (!qEnvironmentVariableIsSet("TALEA_LONG_TESTS"))
            QSKIP("It waits for JACK's time-outs.");
        test::JackServer server;
        QVERIFY(server.start());
        Transport transport;
        QStringList notices;
        transport.useAudio({.driver = "jack"});
        QTRY_VERIFY_WITH_TIMEOUT(transport.status().hasDevice, patience);

        const std::set<int> before = openSockets();
        jack_client_t* const client = jack_client_open("other", JackNoStartServer, nullptr);
        QVERIFY(client);
        std::atomic<bool> isBroken = false;
        jack_on_shutdown(
            client, [](void* flag) { *static_cast<std::atomic<bool>*>(flag) = true; }, &isBroken);
        for (const int socket : openSockets())
            if (!before.contains(socket))
                ::shutdown(socket, SHUT_RDWR);
        QTRY_VERIFY_WITH_TIMEOUT(isBroken, patience);
        jack_client_close(client);

        transport.useMidi({{virtualPort}, {virtualPort}});
        QTRY_VERIFY_WITH_TIMEOUT(isAllBack(transport, notices), 8 * patience);
        QVERIFY(hasPorts());
    }
};

TALEA_SUITE(TransportTest)

} // namespace talea::audio

#include "transport_test.moc"
