#pragma once

#include "core/project/pins.h"
#include "editors/common/asset_points.h"

#include <QColor>
#include <QCoreApplication>

namespace talea::ui {

/// The curve being edited, made ready for its views, with the edits that they share. Every edit keeps the
/// pins met, its own and those of the curves that are pinned to it.
class WarpSession final : public AssetPoints<WarpCurve> {
    Q_DECLARE_TR_FUNCTIONS(WarpSession)

public:
    /// Another curve, shown with this one.
    struct Layer {
        AssetId id;
        QString name;
        CurveMap map;
    };

    WarpSession(Document& document, AssetId asset);

    /// It has a point at beat 0.
    const WarpCurve& curve() const { return state_->curve; }
    const CurveMap& map() const { return state_->map; }
    const CurveClock& clock() const { return state_->clock; }
    const Bars& bars() const { return state_->bars; }
    /// What a speed of 1 is, in beats a minute.
    double baseTempo() const { return project().tempo.toDouble(); }
    bool isMaster() const { return project().masterWarp == asset(); }

    /// Both are for the curve used from the start of the piece.
    double secondsAt(double beat, Side side = Side::After) const {
        return clock().seconds(map().at(beat, side));
    }
    double beatAt(double seconds) const { return map().beatAt(clock().time(seconds)); }
    /// "bar 3, beat 2.5"
    QString placeText(double beat) const;
    QColor colorOf(AssetId curve) const;

    /// The curves that this one is pinned to, or that are pinned to it.
    const std::vector<Layer>& partners() const { return state_->partners; }
    /// Innermost first. They lie around this curve, or inside it if it is the master.
    const std::vector<Layer>& stack() const { return state_->stack; }
    void setStacked(AssetId curve, bool stacked);
    /// Through this curve and its stack, but not through a master that is another curve.
    double composedTime(double beat) const;
    double composedSpeed(double beat) const;

    /// An index into the curve's pins.
    std::optional<std::size_t> selectedPin() const { return selectedPin_; }
    void selectPin(std::optional<std::size_t> pin);
    /// Pins a beat to the time that it has, and selects the pin.
    void addPin(double beat);
    /// Changes the selected pin, or removes it.
    void replacePin(const std::optional<CurvePin>& pin, Merge merge = Merge::No);
    void fitToPins();

    void editSelected(const QString& label, const std::function<void(CurvePoint&)>& change,
                      Merge merge = Merge::No);
    /// Keeps the pins.
    void replaceCurve(const QString& label, const WarpCurve& fresh);

private:
    struct State {
        WarpCurve curve;
        CurveMap map;
        CurveClock clock;
        Bars bars;
        std::vector<Layer> partners;
        std::vector<Layer> stack;
    };

    WarpCurve read(const Project& project) const override;
    void write(Project& project, WarpCurve curve, PointSelection& selection) const override;
    void refresh();
    std::vector<const CurveMap*> chain() const;

    std::optional<State> state_;
    std::vector<AssetId> stacked_;
    std::optional<std::size_t> selectedPin_;
};

} // namespace talea::ui
