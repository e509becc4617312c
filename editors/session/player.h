#pragma once

#include "audio/live/transport.h"

#include <QObject>
#include <QTimer>

namespace talea::ui {

/// The transport, as the window sees it: signals in place of polling, and a place to start from.
class Player : public QObject {
    Q_OBJECT

public:
    Player();

    /// For devices, attributes and probes. Its news belongs to this object.
    audio::Transport& transport() { return transport_; }
    /// As of the last `ticked`.
    const audio::TransportStatus& status() const { return status_; }

    /// True from the moment of `play`, though the sound may follow a little later.
    bool isPlaying() const { return playing_.has_value(); }
    /// What is playing, if anything.
    const std::optional<Subject>& playing() const { return playing_; }
    /// The playhead: where the sound is, or else where Play starts.
    TimePosition position() const;

    /// If an edit is still being compiled, it waits for that.
    void play(Subject subject, TimePosition from = {});
    void stop();
    void silence();
    void seek(TimePosition time);

    void setLooping(bool looping);
    bool isLooping() const { return looping_; }

    /// Keeps the input until the playing stops, and then emits `recorded`.
    void record(Subject subject, TimePosition from = {});
    bool isRecording() const { return recording_; }

    /// Goes the way of MIDI input.
    void input(Input input);
    /// What keys play when no handler takes them: a patch or a shape, or empty for the default.
    const std::string& keyboardInstrument() const { return instrument_; }
    void setKeyboardInstrument(const std::string& name);

    /// For the workspace: the project has changed, and then, its program is ready.
    void expectProgram() { awaitsProgram_ = true; }
    void setProgram(ProgramPtr program);

signals:
    /// About 30 times a second, with a fresh status.
    void ticked();
    void playingChanged();
    void loopingChanged();
    /// From the MIDI port and from the on-screen keyboard, timed as the playhead is.
    void inputReceived(talea::TimedInput input);
    void recorded(const std::vector<talea::TimedInput>& inputs);
    void keyboardInstrumentChanged();
    void noticed(const QString& notice);
    void faulted(const talea::Problems& problems);

private:
    void poll();
    void startPending();
    void setPlaying(std::optional<Subject> subject);

    audio::Transport transport_;
    audio::TransportStatus status_;
    QTimer timer_;
    std::optional<Subject> playing_;
    std::optional<TimePosition> pendingFrom_;
    TimePosition start_;
    std::string instrument_;
    bool awaitsProgram_ = true;
    bool recording_ = false;
    bool looping_ = false;
};

} // namespace talea::ui
