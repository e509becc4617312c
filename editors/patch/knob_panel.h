#pragma once

#include "editors/patch/live_attributes.h"
#include "widgets/controls/controls.h"

namespace talea::ui {

class Knob;
class PianoKeyboard;

/// The patch editor's inspector: a knob for each attribute, its route in words, keys to play, and the load.
class KnobPanel : public Form {
    Q_OBJECT

public:
    explicit KnobPanel(Workspace& workspace);

    /// Knobs that are still wanted stay, so that a drag outlives an edit.
    void setPatch(const std::string& name, const patch::Blueprint& blueprint, bool isBuiltIn);
    /// Makes that attribute the one that the actions apply to.
    void pick(std::size_t attribute);
    /// The attribute whose knob has the pointer or the focus.
    std::optional<std::size_t> touched() const;
    /// The values that are not the source's.
    std::map<std::string, double> changedValues() const;

    /// For the editor's menu.
    QAction* learnAction() const { return learn_; }
    QAction* writeAction() const { return write_; }
    QAction* revertAction() const { return revert_; }
    PianoKeyboard& keys() const { return *keys_; }

signals:
    void touchedChanged();
    /// The user has let go of a knob.
    void settled(const std::string& attribute, double value);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    AttributeKey keyOf(std::size_t attribute) const { return {patch_, attributes_[attribute].name}; }
    KnobRange rangeAt(std::size_t attribute) const;
    void addKeys(Player& player);
    void makeKnobs();
    void refresh();
    void toggleLearning();

    LiveAttributes& live_;
    std::string patch_;
    bool isBuiltIn_ = false;
    std::vector<patch::Blueprint::Attribute> attributes_;
    QStringList routes_;
    std::vector<Knob*> knobs_;
    std::size_t picked_ = 0;
    QGridLayout* grid_;
    QLabel* route_;
    QLabel* state_;
    QLabel* caution_;
    QAction* learn_;
    QAction* write_;
    QAction* revert_;
    PianoKeyboard* keys_;
};

} // namespace talea::ui
