#include "editors/common/mixing/mix_session.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::ui {
namespace {

using HandleKind = mix::Target::Kind;

QString panText(double position) {
    const int percent = qRound(std::abs(position) * 100);
    return percent == 0 ? MixSession::tr("centre")
                        : (position < 0 ? MixSession::tr("%1 L") : MixSession::tr("%1 R")).arg(percent);
}

QString bypassText(double bypassed) {
    return bypassed < 0.5 ? MixSession::tr("on") : MixSession::tr("bypassed");
}

} // namespace

MixSession& MixSession::of(Workspace& workspace) {
    auto* found = workspace.findChild<MixSession*>();
    return found ? *found : *new MixSession(workspace);
}

MixSession::MixSession(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), faces_(workspace), writer_(workspace) {
    idle_.setSingleShot(true);
    idle_.setInterval(800);
    connect(&idle_, &QTimer::timeout, this, &MixSession::letGo);
    connect(&workspace, &Workspace::programChanged, this, &MixSession::changed);
    connect(&workspace.player(), &Player::ticked, this, &MixSession::followPlayhead);
    connect(&workspace.player(), &Player::inputReceived, this,
            [this](const TimedInput& timed) { receive(timed.input); });
    connect(&workspace.document(), &Document::changed, this, [this](const Change& change) {
        if (change.cause != Change::Cause::Edit)
            writer_.letGo();
        if (change.cause == Change::Cause::Reset) {
            learning_.reset();
            setWriting(false);
            setSelected({});
        }
        emit changed();
    });
}

const PatchFace& MixSession::faceOf(mix::StripId strip, mix::InsertId insert) {
    const mix::Strip* owner = stripOf(project(), strip);
    if (const mix::Insert* found = owner ? owner->find(insert) : nullptr)
        return faces_.of(found->patch, roleOf(*found));
    const ArrangedTrack* track = trackOf(project(), strip);
    return faces_.of(track ? track->instrument : "", PatchRole::Instrument);
}

KnobSpec MixSession::specOf(const MixHandle& handle) {
    KnobSpec spec{handle.target.attribute, nameOf(project(), handle).name};
    switch (handle.target.kind) {
    case HandleKind::Level:
    case HandleKind::Send: spec.range = faderRange(); break;
    case HandleKind::Pan: spec.range = {.low = -1, .describe = panText}; break;
    case HandleKind::Bypass: spec.range = {.stops = {0, 1}, .describe = bypassText}; break;
    case HandleKind::Attribute:
        if (const KnobSpec* known = faceOf(handle.strip, handle.target.insert).find(handle.target.attribute))
            return *known;
    }
    return spec;
}

std::optional<double> MixSession::laneValueOf(const MixHandle& handle) const {
    const mix::Strip* strip = stripOf(project(), handle.strip);
    const Lane* lane = strip && !writer_.valueOf(handle) ? strip->activeLane(handle.target) : nullptr;
    return lane ? std::optional(lane->at(beat_)) : std::nullopt;
}

double MixSession::valueOf(const MixHandle& handle) {
    std::optional<double> value = writer_.valueOf(handle);
    if (!value && handle.target.kind != HandleKind::Level)
        value = laneValueOf(handle);
    if (const mix::Strip* strip = stripOf(project(), handle.strip); strip && !value)
        value = strip->valueOf(handle.target);
    return value ? *value : specOf(handle).home;
}

void MixSession::grab(const QString& label) {
    letGo();
    isGrabbed_ = true;
    workspace_.document().beginGesture(label);
}

void MixSession::release() {
    if (!std::exchange(isGrabbed_, false))
        return;
    workspace_.document().endGesture();
    letGo();
}

void MixSession::abandon() {
    isGrabbed_ = false;
    writer_.letGo();
    workspace_.document().abandonGesture();
    emit changed();
}

void MixSession::letGo() {
    idle_.stop();
    if (!writer_.isTouching())
        return;
    if (!writer_.hasRecorded())
        workspace_.notify(tr("That value follows its lane. To record over it, turn Write on and play."));
    writer_.write(tr("Record Automation"));
    emit changed();
}

void MixSession::turn(const MixHandle& handle, double value) {
    const mix::Strip* strip = stripOf(project(), handle.strip);
    if (!strip)
        return;
    if (!isRecording() && !writer_.valueOf(handle) &&
        (handle.target.kind == HandleKind::Level || !strip->activeLane(handle.target))) {
        workspace_.document().edit(
            tr("Change %1 of %2").arg(nameOf(project(), handle).whole(), titleOf(project(), handle.strip)),
            [&](Project& edited) {
                changeStrip(edited, handle.strip, [&](mix::Strip& own) { own.set(handle.target, value); });
            },
            handle.target.kind == HandleKind::Bypass ? Merge::No : Merge::WithLast);
    } else {
        writer_.touch(handle, value, blankLane(handle),
                      strip->valueOf(handle.target).value_or(specOf(handle).home));
        if (isRecording())
            writer_.record(beat_);
        if (!isGrabbed_)
            idle_.start();
    }
    emit changed();
}

void MixSession::reset(const MixHandle& handle) {
    workspace_.document().edit(tr("Reset %1").arg(nameOf(project(), handle).whole()), [&](Project& edited) {
        changeStrip(edited, handle.strip, [&](mix::Strip& strip) { strip.set(handle.target, std::nullopt); });
    });
}

void MixSession::followPlayhead() {
    const ProgramPtr& program = workspace_.program();
    const double beat = program ? program->beatAt(workspace_.player().position()).count.toDouble() : 0;
    if (std::exchange(beat_, beat) == beat)
        return;
    if (isRecording())
        writer_.record(beat);
    emit playheadMoved();
}

void MixSession::setWriting(bool writing) {
    if (std::exchange(isWriting_, writing) != writing)
        emit writingChanged();
}

Lane MixSession::blankLane(const MixHandle& handle) {
    const KnobRange range = handle.target.kind == HandleKind::Level ? KnobRange() : specOf(handle).range;
    return {.target = handle.target,
            .low = range.low,
            .high = handle.target.kind == HandleKind::Send ? 0 : range.high,
            .scale = range.taper == KnobRange::Taper::Logarithmic ? Lane::Scale::Logarithmic
                                                                  : Lane::Scale::Linear};
}

void MixSession::automate(const MixHandle& handle) {
    workspace_.document().edit(tr("Add Automation"), [&](Project& edited) {
        changeStrip(edited, handle.strip, [&](mix::Strip& strip) {
            if (std::ranges::count(strip.lanes, handle.target, &Lane::target) == 0)
                strip.lanes.push_back(blankLane(handle));
        });
    });
    reveal(handle.strip);
    emit laneRevealed(handle);
}

void MixSession::learn(const MixHandle& handle) {
    learning_ = handle;
    workspace_.notify(tr("Move a MIDI controller for %1.").arg(nameOf(project(), handle).whole()));
    emit changed();
}

void MixSession::unbind(const MixHandle& handle) {
    learning_.reset();
    workspace_.document().edit(tr("Forget Controller"), [&](Project& edited) {
        changeStrip(edited, handle.strip, [&](mix::Strip& strip) {
            std::erase_if(strip.bindings,
                          [&](const mix::Binding& binding) { return binding.target == handle.target; });
        });
    });
    emit changed();
}

std::optional<int> MixSession::controllerOf(const MixHandle& handle) const {
    if (const mix::Strip* strip = stripOf(project(), handle.strip))
        for (const mix::Binding& binding : strip->bindings)
            if (binding.target == handle.target)
                return binding.controller;
    return std::nullopt;
}

void MixSession::receive(const Input& input) {
    if (input.kind != Input::Kind::Control)
        return;
    if (const std::optional<MixHandle> learnt = std::exchange(learning_, std::nullopt)) {
        workspace_.document().edit(tr("MIDI Learn"), [&](Project& edited) {
            changeStrip(edited, learnt->strip, [&](mix::Strip& strip) {
                std::erase_if(strip.bindings,
                              [&](const mix::Binding& old) { return old.target == learnt->target; });
                strip.bindings.push_back({learnt->target, input.number});
                strip.dropOrphans();
            });
        });
        emit changed();
    }
    std::vector<MixHandle> bound;
    for (const AssetPtr& asset : project().assets)
        if (const auto* arrangement = asset->as<ArrangementAsset>())
            for (std::size_t index = 0; index < arrangement->stripCount(); ++index)
                for (const mix::Binding& binding : arrangement->strip(index).bindings)
                    if (binding.controller == input.number)
                        bound.push_back({arrangement->strip(index).id, binding.target});
    for (const MixHandle& handle : bound)
        turn(handle, specOf(handle).range.valueAt(input.value / 127.0));
}

void MixSession::setSelected(mix::StripId strip) {
    if (std::exchange(selected_, strip) != strip)
        emit selectionChanged();
}

void MixSession::reveal(mix::StripId strip, mix::InsertId insert) {
    workspace_.jumpTo(spanOf(strip));
    emit insertRevealed({strip, {.insert = insert}});
}

} // namespace talea::ui
