#pragma once

#include "core/grammar/synthesis/assembler.h"
#include "editors/grammar/workbench.h"
#include "widgets/meters/waveform_view.h"

#include <QCoreApplication>

class QListWidget;
class QPlainTextEdit;

namespace talea::ui {

/// The programs that a grammar for instruction synthesis has written, each with its listing and its wave.
class ProgramsPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ProgramsPane)

public:
    explicit ProgramsPane(Workbench& bench);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Entry {
        grammar::AssembledProgram program;
        WaveformOutline outline;
        double sampleRate = 0;
        bool isSilent = false;
    };

    static Entry examine(grammar::AssembledProgram program);
    void load();
    void list(std::vector<Entry> entries, const QString& absence);
    const Entry* current() const;
    void showCurrent();
    void audition();
    void keep();

    Workbench& bench_;
    std::vector<Entry> entries_;
    QListWidget* list_;
    WaveformView* wave_;
    QPlainTextEdit* listing_;
    Job job_;
};

} // namespace talea::ui
