#pragma once

#include "core/project/assets.h"
#include "editors/common/snap_chooser.h"
#include <span>

// Edits of a clip's selected notes. None pushes a note before the start or off the keyboard, and the notes
// keep their distances when one of them meets such an edge.

namespace talea::ui {

/// Whether there are any notes, and all have it. For a slur, say `Slurred`.
bool haveMark(const ClipAsset& clip, std::span<const std::size_t> notes, Mark mark);

struct NoteSelection {
    ClipAsset clip;
    /// In rising order.
    std::vector<std::size_t> chosen;

    void move(Beats beats, double semitones);
    /// None becomes shorter than `shortest`, unless it was already.
    void lengthen(Beats beats, Beats shortest);
    void changeVelocity(double change);
    /// For all the notes of their voices. With none, the instrument is that of the place where the clip
    /// plays.
    void setInstrument(const std::string& name);
    /// For the same voices, in place of their instruments and their changes of program.
    void setPreset(std::optional<Preset> preset);
    /// Those that the name fits. With none, all are left to be spelt.
    void spell(std::optional<PitchName> name);
    /// Takes it off if all have it. A slur is one for each voice, and a hairpin sets velocities and swells
    /// too.
    void toggle(Mark mark);
    /// Holds the sustain pedal down from their first start to their last end.
    void pedal(std::optional<int> voice);
    void quantise(const Snap& snap);
    /// Turns them upside down, between their lowest and their highest pitch.
    void invert();
    /// Turns them back to front, between their first start and their last end.
    void reverse();
    /// Each lasts until the next one starts.
    void makeLegato();
    void remove();
    /// The new notes become the selection.
    void add(const std::vector<ClipNote>& notes);

    std::vector<ClipNote> notes() const;
    /// Their first start and their last end.
    std::pair<BeatPosition, BeatPosition> extent() const;

    /// Call it after any edit. It puts the notes in order, and lengthens the clip by whole bars to hold the
    /// starts of the selected ones.
    void tidy(const Bars& bars);

private:
    void drawHairpin(double change);
};

} // namespace talea::ui
