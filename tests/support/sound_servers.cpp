#include "tests/support/sound_servers.h"

#include <QDir>
#include <QTest>

#include <csignal>

#include <sys/prctl.h>
#include <unistd.h>

namespace talea::test {
namespace {

constexpr int patienceMs = 30000;
constexpr const char* noBus = "unix:path=/dev/null";

} // namespace

void Companion::start(const QString& program, const QStringList& arguments) {
    stop();
    output_.clear();
    process_.setChildProcessModifier([] { ::prctl(PR_SET_PDEATHSIG, SIGTERM); });
    process_.setStandardErrorFile(QProcess::nullDevice());
    process_.start(program, arguments);
    if (!process_.waitForStarted())
        qWarning("Cannot start %s", qPrintable(program));
}

void Companion::stop() {
    process_.terminate();
    if (process_.state() != QProcess::NotRunning && !process_.waitForFinished(patienceMs))
        kill();
}

void Companion::kill() {
    process_.kill();
    process_.waitForFinished();
}

const QByteArray& Companion::output() {
    process_.waitForReadyRead(0);
    return output_ += process_.readAllStandardOutput();
}

QByteArray runTool(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    const bool succeeded = process.waitForFinished(patienceMs) &&
                           process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0;
    const QByteArray output = process.readAllStandardOutput();
    return succeeded ? (output.isNull() ? QByteArray("") : output) : QByteArray();
}

ScopedVariable::ScopedVariable(const char* name, const QByteArray& value)
    : name_(name), before_(qgetenv(name)) {
    qputenv(name, value);
}

ScopedVariable::~ScopedVariable() {
    before_.isNull() ? qunsetenv(name_) : qputenv(name_, before_);
}

PulseServer::PulseServer()
    : address_("PULSE_SERVER", "unix:" + folder_.filePath("socket").toUtf8()),
      bus_("DBUS_SESSION_BUS_ADDRESS", noBus) {}

bool PulseServer::start() {
    const QString socket = folder_.filePath("socket");
    QFile::remove(socket);
    server_.start("pulseaudio",
                  {"-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no", "--realtime=no",
                   "--high-priority=no", "--disable-shm=yes", "-L",
                   "module-null-sink sink_name=null rate=48000 channels=2 format=float32le norewinds=1", "-L",
                   "module-native-protocol-unix auth-anonymous=1 socket=" + socket});
    if (!QTest::qWaitFor([&] { return QFile::exists(socket); }, patienceMs))
        return false;
    recorder_.start("parec", {"-d", "null.monitor", "--format=float32le", "--rate=48000", "--channels=2",
                              "--latency-msec=20"});
    return QTest::qWaitFor([&] { return !recorder_.output().isEmpty(); }, patienceMs);
}

void PulseServer::kill() {
    server_.kill();
    recorder_.kill();
}

std::vector<float> PulseServer::heard() {
    const QByteArray& bytes = recorder_.output();
    std::vector<float> left(bytes.size() / (2 * sizeof(float)));
    for (std::size_t i = 0; i < left.size(); ++i)
        std::memcpy(&left[i], bytes.constData() + 2 * i * sizeof(float), sizeof(float));
    return left;
}

JackServer::JackServer()
    : turn_(QString("/dev/shm/talea-test-%1.lock").arg(::getuid())),
      name_("JACK_DEFAULT_SERVER", "talea-test"),
      reservation_("JACK_NO_AUDIO_RESERVATION", "1"),
      bus_("DBUS_SESSION_BUS_ADDRESS", noBus) {
    turn_.setStaleLockTime(0);
    turn_.lock();
}

JackServer::~JackServer() {
    stop();
    // The semaphores of clients that outlived the server.
    QDir shared("/dev/shm");
    for (const QString& name :
         shared.entryList({"jack_sem.*_" + qEnvironmentVariable("JACK_DEFAULT_SERVER") + "_*"}))
        shared.remove(name);
}

void JackServer::launch() {
    // In synchronous mode, with a long time-out, a busy machine slows the cycle down and loses nothing.
    server_.start("jackd", {"-n", qEnvironmentVariable("JACK_DEFAULT_SERVER"), "--no-realtime", "-S", "-t",
                            "5000", "-d", "dummy", "-r", "48000", "-p", "256"});
}

bool JackServer::start() {
    launch();
    return QTest::qWaitFor([] { return ports().contains("system:playback_1"); }, patienceMs);
}

QStringList JackServer::ports() {
    return QString::fromUtf8(runTool("jack_lsp", {})).split('\n', Qt::SkipEmptyParts);
}

bool JackServer::connect(const QString& from, const QString& to) {
    return QTest::qWaitFor([&] { return !runTool("jack_connect", {from, to}).isNull(); }, patienceMs);
}

} // namespace talea::test
