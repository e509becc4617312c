#pragma once

#include "editors/common/editor.h"
#include "editors/pattern/row_instruments.h"

class QComboBox;
class QLabel;
class QMimeData;

namespace talea::ui {

class Bar;
class CodeEditor;
class NumberField;
class RowInspector;
class StepCommands;

/// A drawn grid above its expression. The grid can also show any other expression, or the running loop.
class PatternEditor : public Editor {
    Q_OBJECT

public:
    PatternEditor(Workspace& workspace, AssetId asset);

    Subject subject() const override;
    bool leadsTimeline() const override { return true; }
    /// Hits go in as they are played, so nothing is left to do at the end.
    bool takesRecordings() const override { return true; }

protected:
    void assetChanged() override;
    void programChanged() override;
    void currentChanged() override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    enum class Showing : std::uint8_t { Drawn, Expression, Loop };
    using TrackPtr = std::shared_ptr<const pattern::Track>;

    Bar* makeToolBar();
    Bar* makeBanner();
    void connectView();

    void showDrawn();
    void showTrack(Showing showing, TrackPtr track);
    void showState();
    void showRow();
    void showFault(const QString& message);
    void evaluateCode();
    void followPlaying();
    /// The written beat of the drawn grid at a time of its own playing.
    std::optional<double> beatAt(TimePosition time) const;

    void addRow(const std::string& instrument);
    void locateSound();
    /// Empty unless every one is a sound file.
    static std::vector<std::filesystem::path> soundFilesIn(const QMimeData& data);
    std::optional<std::string> instrumentIn(const QMimeData& data) const;
    void handKeysToRow();
    void playPad(int row);
    void record(TimedInput timed);

    RowInstruments instruments_;
    StepGrid* view_;
    StepCommands* commands_;
    RowInspector* row_;
    CodeEditor* code_;
    QLabel* fault_;
    Bar* banner_ = nullptr;
    QLabel* bannerText_;
    NumberField* swing_;
    QComboBox* swingStep_;
    QAction* repeat_ = nullptr;
    QAction* showLoop_ = nullptr;
    /// What works only on the drawn grid, and only on another track.
    QList<QAction*> forDrawn_;
    QList<QAction*> forTrack_;

    Showing showing_ = Showing::Drawn;
    /// What the grid shows in place of the asset, and the last expression that gave a track.
    TrackPtr track_;
    std::string expression_;
    TrackPtr loop_;
    std::string name_;
    Job evaluating_;
};

} // namespace talea::ui
