#pragma once

#include "editors/session/workspace.h"
#include "widgets/controls/knob_range.h"

#include <map>

namespace talea::ui {

/// An attribute of a patch. Its name has the underscore.
struct AttributeKey {
    std::string patch;
    std::string name;

    auto operator<=>(const AttributeKey&) const = default;
};

/// The values that knobs, MIDI controllers and OSC have given attributes, over those of the sources. One
/// lasts through edits until the source gives that attribute another. It works whether or not an editor is
/// open.
class LiveAttributes : public QObject {
    Q_OBJECT

public:
    /// A workspace has one, made when it is first asked for.
    static LiveAttributes& of(Workspace& workspace);

    /// Changes the sounding and the later tones. False if there is no such attribute.
    bool set(const AttributeKey& key, double value);
    /// Nothing while it has the source's value.
    std::optional<double> valueOf(const AttributeKey& key) const;

    /// Binds the next controller that moves, in the project.
    void learn(const AttributeKey& key);
    bool isLearning(const AttributeKey& key) const { return learning_ == key; }
    /// Also stops learning.
    void unbind(const AttributeKey& key);
    std::optional<int> controllerOf(const AttributeKey& key) const;

signals:
    /// A value or a binding.
    void changed();

private:
    struct Values {
        double source = 0;
        double live = 0;
    };
    /// Format 1 had no bindings, so those of its time are in the user's settings, and serve every project.
    struct StoredBinding {
        int controller = 0;
        KnobRange range;
    };

    explicit LiveAttributes(Workspace& workspace);

    /// Null if there is none.
    const patch::Blueprint::Attribute* find(const AttributeKey& key);
    std::optional<double> sourceValueOf(const AttributeKey& key);
    void bind(const AttributeKey& key, std::optional<int> controller);
    void send(const AttributeKey& key, double value);
    void followProgram();
    void receive(const Input& input);
    void loadBindings();
    void saveBindings() const;

    Workspace& workspace_;
    std::map<AttributeKey, Values> values_;
    /// The attributes of the present program's patches, as far as they have been asked for.
    std::map<std::string, patch::Blueprint> known_;
    std::map<AttributeKey, StoredBinding> stored_;
    std::optional<AttributeKey> learning_;
};

} // namespace talea::ui
