#pragma once

#include "audio/devices/osc_server.h"
#include "editors/session/workspace.h"

#include <mutex>

namespace talea::ui {

class Form;

/// Lets other programs on this computer set attributes and work the transport. It is off until the user turns
/// it on, and that choice is remembered.
class OscControl : public QObject {
    Q_OBJECT

public:
    /// A workspace has one, made when it is first asked for.
    static OscControl& of(Workspace& workspace);

    /// Adds its switch, its port and its state.
    void addRowsTo(Form& form);

signals:
    void stateChanged(const QString& state);

private:
    explicit OscControl(Workspace& workspace);

    void listen();
    void setState(const QString& state);
    void takeMessages();
    bool obey(const audio::OscMessage& message);

    Workspace& workspace_;
    QString state_;
    std::mutex mutex_;
    std::vector<audio::OscMessage> waiting_;
    /// Last, so that its thread is gone before the rest.
    std::optional<audio::OscServer> server_;
};

} // namespace talea::ui
