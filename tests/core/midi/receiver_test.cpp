#include "core/midi/channel.h"
#include "core/midi/receiver.h"
#include "tests/support/suite.h"

#include <QTest>

namespace talea::midi {
namespace {

class ReceiverTest : public QObject {
    Q_OBJECT

private slots:
    void aZonesManagerBendsAllItsMembers() {
        Receiver receiver;
        for (const Message message : setting(Parameter::MpeZone, 2))
            receiver.play(0, message);
        const Message halfUp{Status::Bend, 0, 96};
        QCOMPARE(receiver.play(1, halfUp), (std::vector<Input>{{Input::Kind::Bend, 0, 2400, 1}}));
        QCOMPARE(receiver.play(0, halfUp), (std::vector<Input>{{Input::Kind::Bend, 0, 100, 0},
                                                               {Input::Kind::Bend, 0, 2500, 1},
                                                               {Input::Kind::Bend, 0, 100, 2}}));
        QCOMPARE(receiver.play(3, halfUp).at(0).value, 100);
    }

    void allNotesOffLetsGoOfTheKeysOfItsChannel() {
        Receiver receiver;
        receiver.play(4, {Status::NoteOn, 60, 90});
        receiver.play(5, {Status::NoteOn, 62, 90});
        QCOMPARE(
            receiver.play(4, {Status::Control, allNotesOff}),
            (std::vector<Input>{{Input::Kind::Control, allNotesOff, 0, 4}, {Input::Kind::KeyUp, 60, 0, 4}}));
    }
};

} // namespace

TALEA_SUITE(ReceiverTest)

} // namespace talea::midi

#include "receiver_test.moc"
