#pragma once

#include <QLockFile>
#include <QProcess>
#include <QTemporaryDir>

#include <vector>

namespace talea::test {

/// A program that runs beside a test, and ends with this object or with the test's own process.
class Companion {
public:
    Companion() = default;
    Companion(const QString& program, const QStringList& arguments) { start(program, arguments); }
    ~Companion() { stop(); }

    void start(const QString& program, const QStringList& arguments);
    void stop();
    /// Ends it with no warning, as a crash would.
    void kill();

    /// All that it has written to standard output so far.
    const QByteArray& output();

private:
    QProcess process_;
    QByteArray output_;
};

/// Runs a program to its end. Its standard output, or a null array if it failed.
QByteArray runTool(const QString& program, const QStringList& arguments);

/// Sets an environment variable while it lives.
class ScopedVariable {
public:
    ScopedVariable(const char* name, const QByteArray& value);
    ~ScopedVariable();

private:
    const char* name_;
    QByteArray before_;
};

/// A PulseAudio server of the test's own, with one null sink at 48 kHz. While this object lives, it is the
/// server of this process and its children.
class PulseServer {
public:
    PulseServer();

    /// Returns when the server answers. It may be started again after `kill`.
    [[nodiscard]] bool start();
    void kill();

    /// The left channel of all that the sink has played since `start`.
    std::vector<float> heard();

private:
    QTemporaryDir folder_;
    ScopedVariable address_;
    ScopedVariable bus_;
    Companion server_;
    Companion recorder_;
};

/// The same for JACK, with the dummy driver at 48 kHz and 256 frames.
class JackServer {
public:
    JackServer();
    ~JackServer();

    /// Returns at once.
    void launch();
    /// Waits for the server, with one client after another. A client that opens while another closes can
    /// hang, so this and `ports` must not be called while Talea may be opening its own.
    [[nodiscard]] bool start();
    /// Never a kill: that would leave the server's shared memory behind.
    void stop() { server_.stop(); }

    static QStringList ports();
    /// Waits for both ports to appear.
    [[nodiscard]] static bool connect(const QString& from, const QString& to);

private:
    /// Servers take turns, under one name. They share a database, which each removes as it ends, and JACK
    /// frees the place of a server that crashed, one of eight, only when its name is used again.
    QLockFile turn_;
    ScopedVariable name_;
    ScopedVariable reservation_;
    ScopedVariable bus_;
    Companion server_;
};

} // namespace talea::test
