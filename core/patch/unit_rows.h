// One row for each unit: its Op, and then its UnitDescription. Whoever includes this file defines TALEA_UNIT.
// A row needs a `factory` in audio/units, and one with `Wiring::Own` a `wire` in
// core/score/builtins/units.cpp. Above such a row stand the inputs of its node.

// (): starts at the tone's `values[slot]`, and follows updates of that slot, smoothed.
TALEA_UNIT(Control, {.ownInputs = 0})
// (): the tone's `contours[slot]`, read in seconds of the piece.
TALEA_UNIT(Signal, {.ownInputs = 0})
// (): the sum of the tones that play into the tone's `buses[slot]`.
TALEA_UNIT(Bus, {.channels = Channels::StereoSource, .tail = Tail::Ends, .ownInputs = 0})

// (hz, phase in cycles) over `wave`
TALEA_UNIT(
    Osc,
    {"osc", "hz, wave = sine_wave, phase = 0",
     TALEA_TEXT("An oscillator over a built-in wave, a drawn one or a sound file. The phase is in cycles."),
     Channels::Each, Tail::Endless, Wiring::Own, 2})
TALEA_UNIT(Noise, {"noise", "", TALEA_TEXT("White noise."), Channels::Each, Tail::Endless, Wiring::Signals})
TALEA_UNIT(Pluck, {"pluck", "hz, decay = 2, brightness = 0.6",
                   TALEA_TEXT("A plucked string, which falls by 60 dB in so many seconds."), Channels::Each,
                   Tail::Ends, Wiring::Numbers})
// (speed, start, finish: fractions of the length) of `data`
TALEA_UNIT(Sample,
           {"sample", "file, speed = 1, start = 0, finish = 1", TALEA_TEXT("Plays a sound file to its end."),
            Channels::StereoSource, Tail::Ends, Wiring::Own, 3})
// (program from 0, pitch, velocity, bank) of `file`
TALEA_UNIT(SoundFont,
           {"soundfont", "program = 0, pitch = the note's, vel = the note's, bank = 0, file = General MIDI",
            TALEA_TEXT("An instrument of a sound font. Programs count from 0, the piano."),
            Channels::StereoSource, Tail::Ends, Wiring::Own, 4})
// (speed): the first `slot` cells of `code` on an InstructionMachine, taking turns with the rest.
TALEA_UNIT(Instructions,
           {"instructions", "programs, number = 1, speed = 1, beside = none",
            TALEA_TEXT("Instruction synthesis: runs one of a grammar's programs, or a listing."),
            Channels::Each, Tail::Endless, Wiring::Own, 1})

TALEA_UNIT(Env, {"env", "attack, hold, release",
                 TALEA_TEXT("Up, level and down, in seconds, whatever the note's length."), Channels::Each,
                 Tail::Ends, Wiring::Numbers})
// (attack, decay, sustain, release), released by the note's end
TALEA_UNIT(Adsr, {"adsr", "attack, decay, sustain, release, gate = the note",
                  TALEA_TEXT("An envelope that holds until the note ends, or until its gate closes."),
                  Channels::Each, Tail::Ends, Wiring::Own, 4})
// (attack, decay, sustain, release, gate), started when the gate rises above 0
TALEA_UNIT(GatedAdsr, {.tail = Tail::Ends, .ownInputs = 5})
// (t0, v0, t1, v1, …), all constant. It holds its last value.
TALEA_UNIT(Line, {.ownInputs = anyInputs})
// The same, but it ends at its last point. With `slot` above 0, it waits at that point for the note's end.
TALEA_UNIT(Envelope, {"envelope", "shape, seconds = its own", TALEA_TEXT("A drawn envelope."), Channels::Each,
                      Tail::Ends, Wiring::Own, anyInputs})

TALEA_UNIT(Lowpass, {"lowpass", "in, cutoff, q = 0.707", TALEA_TEXT("Keeps what lies below the cutoff."),
                     Channels::Each, Tail::Rings, Wiring::Signals})
TALEA_UNIT(Highpass, {"highpass", "in, cutoff, q = 0.707", TALEA_TEXT("Keeps what lies above the cutoff."),
                      Channels::Each, Tail::Rings, Wiring::Signals})
TALEA_UNIT(Bandpass, {"bandpass", "in, cutoff, q = 0.707", TALEA_TEXT("Keeps what lies around the cutoff."),
                      Channels::Each, Tail::Rings, Wiring::Signals})
TALEA_UNIT(Bell, {"bell", "in, hz, db, q = 1", TALEA_TEXT("Lifts or dips a band by so many decibels."),
                  Channels::Each, Tail::Rings, Wiring::Signals})
TALEA_UNIT(LowShelf, {"lowshelf", "in, hz, db", TALEA_TEXT("Lifts or dips all that lies below a frequency."),
                      Channels::Each, Tail::Rings, Wiring::Signals})
TALEA_UNIT(HighShelf,
           {"highshelf", "in, hz, db", TALEA_TEXT("Lifts or dips all that lies above a frequency."),
            Channels::Each, Tail::Rings, Wiring::Signals})
// (in): -1 to 1 looked up across `data`
TALEA_UNIT(Shaper, {"shaper", "in, wave", TALEA_TEXT("Looks each sample, from -1 to 1, up in a drawn wave."),
                    Channels::Each, Tail::Rings, Wiring::Own, 1})
// (in, seconds, feedback, longest seconds: constant)
TALEA_UNIT(Delay, {"delay", "in, seconds, feedback = 0, longest = as needed",
                   TALEA_TEXT("The delayed signal alone. Add the input for an echo."), Channels::Each,
                   Tail::Rings, Wiring::Own, 4})
TALEA_UNIT(Echoes, {"echoes", "in, seconds, feedback = 0.4, damping = 0",
                    TALEA_TEXT("Echoes alone, up to 16 seconds apart. Damping, from 0 to 1, dulls each one."),
                    Channels::Each, Tail::Rings, Wiring::Numbers})
TALEA_UNIT(Reverb, {"reverb", "in, size = 0.6, mix = 0.25",
                    TALEA_TEXT("A stereo room. Size and mix are from 0 to 1."), Channels::StereoEffect,
                    Tail::Rings, Wiring::Signals})
TALEA_UNIT(Pan, {"pan", "in, position", TALEA_TEXT("Places a sound, from -1, left, to 1, right."),
                 Channels::StereoEffect, Tail::None, Wiring::Signals})
TALEA_UNIT(Limiter, {"limiter", "in", TALEA_TEXT("Turns a sound down just enough to stay below full scale."),
                     Channels::StereoEffect, Tail::None, Wiring::Signals})
TALEA_UNIT(Follow, {"follow", "in, attack = 0.005, release = 0.1",
                    TALEA_TEXT("The peak level of a sound, as a signal."), Channels::Each, Tail::Rings,
                    Wiring::Numbers})
TALEA_UNIT(Compress,
           {"compress", "in, key, threshold = -18, ratio = 4, knee = 6, attack = 0.01, release = 0.15",
            TALEA_TEXT("Turns a sound down as its key rises above a threshold, in decibels."),
            Channels::KeyedEffect, Tail::None, Wiring::Numbers})
TALEA_UNIT(NoiseGate,
           {"noise_gate", "in, key, threshold = -40, range = 80, attack = 0.001, hold = 0.05, release = 0.1",
            TALEA_TEXT("Turns a sound down while its key is below a threshold, in decibels."),
            Channels::KeyedEffect, Tail::None, Wiring::Numbers})
TALEA_UNIT(PeakLimit,
           {"peak_limit", "in, key, ceiling = -1, release = 0.08",
            TALEA_TEXT("Turns a sound down as far as holds its key's true peaks to a ceiling, in decibels."),
            Channels::KeyedEffect, Tail::Rings, Wiring::Numbers})
// (left, right, number: constant)
TALEA_UNIT(Meter, {"meter", "in, number",
                   TALEA_TEXT("Passes a sound on, and shows its level in a meter of the mixer."),
                   Channels::StereoEffect, Tail::None, Wiring::Own, 3})
