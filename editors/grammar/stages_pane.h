#pragma once

#include "editors/grammar/workbench.h"

#include <QCoreApplication>
#include <QWidget>

class QLabel;
class QSlider;
class QTabBar;

namespace talea::ui {

class MappedView;
class TokenView;

/// The rewritten, the transformed and the mapped string, and a stepper through the rewriting.
class StagesPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StagesPane)

public:
    StagesPane(Workbench& bench, QAction* back, QAction* forward, QAction* save);

    /// Past the last rewrite comes the finished string, and after that the first rewrite again.
    void step(int by);
    /// Asks for a file, and writes the stage that is shown.
    void save();

protected:
    void showEvent(QShowEvent* event) override;

private:
    grammar::Stage stage() const;
    bool isStepping() const;
    void takeStudy();
    void load();
    void loadStep(const grammar::Study& study);
    void decorate();

    Workbench& bench_;
    QTabBar* stages_;
    QWidget* stepper_;
    QSlider* slider_;
    QLabel* caption_;
    TokenView* tokens_;
    MappedView* mapped_;
    Job replaying_{std::chrono::milliseconds(100)};
    Job saving_;
};

} // namespace talea::ui
