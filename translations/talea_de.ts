<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>AssetKinds</name>
    <message>
        <source>Arpeggio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrangement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrangements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grammars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mappings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note Clip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note Clips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tunings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PianoRoll</name>
    <message>
        <source>bar</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea</name>
    <message>
        <source>Open the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compile everything and report every problem.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run a grammar and print its result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the value of an expression.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the notes as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write sound, MIDI, notes, a shape or a project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play on the audio device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes %2, not &apos;%3&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a whole number, 0 or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write; also -o.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to play; for generate, a grammar&apos;s name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The seed of random choices (the project&apos;s, or 1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats a minute (the project&apos;s, or 60).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop there. An endless piece needs it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replay a performance as live input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sample rate (48000).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The depth (24). 32 is float, and is never clipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let tails ring, cut them, or fold them onto the start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many cores render (all).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take up changes to the files as they are saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The string to start from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the string as &apos;rewritten&apos; or &apos;transformed&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write each step to standard error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no option %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 goes only with: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>eval needs an expression.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name at least one file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>export needs -o and the file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a value: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Talea composes with grammars, scores, curves and patches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this; after a command, only its options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FILE is a project (%1), loose files, or both:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and other sound files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OUT is written by its extension:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 a fault in the input or the output, 2 wrong usage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one of these with --play: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no grammar or mapping among the files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is a sound, not a value. Give it to events, play or export, after --play.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rendering: %1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playing %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for a change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no audio device to play on. &apos;talea export&apos; needs none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Took up the change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write the output: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A MIDI export holds at most %1 notes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The piece has no notes, so the MIDI file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no shape to write to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one of the shapes with --play: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An .env file holds only points, so bends and the sustain are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project does not keep --play, --input or --seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WAV sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FLAC sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AIFF sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ogg Vorbis sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MP3 sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MIDI file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table of notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Envelope shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Talea project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: its extension must be one of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: the piece itself plays that file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See talea --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot make the folder %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audio device &apos;%1&apos; is missing or busy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audio driver &apos;%1&apos; has no device that can be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no audio device: JACK, PulseAudio and ALSA were tried.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audio device &apos;%1&apos; would not start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no MIDI: neither the ALSA sequencer nor JACK answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The MIDI port &apos;%1&apos; is missing or busy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no port %1: ports run up to 65535.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot listen for OSC on port %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A voice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A voice of &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More than the limit of %1 voices sounded at once, so the oldest were faded out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 grew without bound or stopped being a number, and was silenced. Look for a feedback above 1 or a division by 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was left out, since the sounding voices had reached the limit of 1 GB. Put one delay or reverb around the whole part, rather than one in each note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot play, since its sound font is missing or damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The export would start at %1 s, but the piece ends at %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read the sound file %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is longer than the limit of %1 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds no sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sound rings on past the limit of %1 hours. Give the export a length, with --seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it would pass this format&apos;s limit of 4 GB. FLAC has no such limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sound goes into .wav, .flac, .aiff, .ogg or .mp3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MP3 has no rate of %1 Hz. Use 44100 or 48000</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FLAC cannot hold 32-bit floats, so the file has 24 bits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound passes full scale by %1 dB, and was clipped. Make it quieter, normalise it, or export 32-bit WAV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>what was written could not be read back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Everything works but the sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The MIDI port is connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The MIDI port has gone. It will be connected again when it returns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audio device is back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audio device has gone. The sound will return when it does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Hydrogen pattern.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A grid holds at most %1 rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: hits past the end of the pattern are left out (%2 in all).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;%1&gt; must be a number from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 in all, the first in bar %3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voice %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, voice %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A MIDI file holds at most %1 voices, and the piece has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hits with no General MIDI key are left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes outside MIDI&apos;s range are moved by octaves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some microtones are out of tune, for want of a free channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more voices than MIDI channels, so some share one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is cut off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a track is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a MIDI file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its header is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends before %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected %1, a whole number from %2 to %3, and found &apos;%4&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the number of notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>note %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither cents with a point, like 701.955, nor a ratio, like 3/2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the size of the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the first key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the last key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the middle key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the reference key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the reference frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a frequency in hertz, like 440.0, and found &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the degree of the octave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a degree or x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A &apos;)&apos; is missing in this string.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A &apos;(&apos; is missing in this string.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rule&apos;s left side needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This left side passes the limit of %1 gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An alternative has as many gaps as the left side, or none; this has %1, and the left side %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the rule for &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a left side, the number of a @T must be a constant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A count cannot be negative, but this is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The matrix should have %1 rows, but has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The initial row must be from 1 to %1, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each row needs %1 whole weights, one for each row; this has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A weight cannot be negative, but this is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; gives the right side itself, so no alternatives can follow it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A grammar needs a rule, such as [ START -&gt; c4, e4 ].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; already has a %MAP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already in a set; a morpheme has one place at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too many errors to read on: the limit is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RANDOM&apos;s lower end, %1, is above its upper end, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An integer has no negative power; write the base as a real number, such as 2.0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a number can be negated, and this is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected %1, but this is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ROUND makes an integer of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This operator cannot join %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a routine, and gives no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an array or a function.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an array, and needs an index.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The array &apos;%1&apos; needs %2 indices, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The index %1 is outside the bounds of the array &apos;%2&apos;, which are %3 to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of arguments is wrong: &apos;%1&apos; takes %2, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parameter &apos;%1&apos; is passed by name: it needs a variable whose type is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parameter &apos;%1&apos; needs the name of an array whose type is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of arguments is wrong: write %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot take %2 here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be a constant: numbers and %CONSTANT names, with no variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a variable. A function gives its value with %RESULT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a constant, and cannot be changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a declared array takes a list of values, and &apos;%1&apos; is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2 is outside the bounds of the array &apos;%3&apos;, which are %4 to %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more values than the bounds hold: they have room for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list gives %1 of the %2 values that the bounds hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a function: its result must be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected &apos;=&apos; and a value after &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The label &apos;%1&apos; is already in this routine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%FOR counts with an integer or a real variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing leaves this %CYCLE: it has no %EXIT, %UNTIL or jump.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %EXIT is in no %CYCLE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A function cannot %RETURN: it ends with %RESULT = value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a function has a %RESULT; a routine ends with %RETURN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already defined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already declared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the declarations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; depends on itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constants depend on later ones past the limit of %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With &apos;%1&apos;, the arrays pass the limit of %2 values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lower bound, %1, is above the upper bound, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These bounds pass the limit of %1 values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared here, but never defined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind or the parameters of &apos;%1&apos; differ from those of its specification.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%RESULT is missing in the function &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The label &apos;%1&apos; is missing in this routine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A selector must give an integer or a string, but &apos;%1&apos; gives %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not declared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The function &apos;%1&apos; reached its %END with no %RESULT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls are nested past the limit of %1 levels. Does the recursion ever end?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The variables of these calls pass the limit of %1 values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The step of a %FOR cannot be 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This call ran past the limit of %1 steps. Does the loop ever end?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The routines together ran past the limit of %1 steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in %1, line %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>… %1 more calls …</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Division by zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A shift must be by 0 to 63 places, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an integer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a real number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a string</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overflow: the result does not fit in a 64-bit integer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result is not a real number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overflow: the result is too large for a real number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>metaproduction, line %1: %2 -&gt; %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cycle %1, line %2: %3 -&gt; %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in the string %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no meaning: no rule rewrote it, no mapping has it, and it is not a built-in word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number of beats cannot be negative, but this is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a value from %2 to %3, not %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The names of shapes, or of a voice&apos;s settings, pass the limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>map %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A frequency must be above 0, but this is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mapping&apos;s text grew past the limit of %1 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a pattern, or a score definition without parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The piece grew past the limit of %1 notes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A shape needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%POINT needs a %SHAPE before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shapes and settings of the notes pass the limit of %1 entries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;(&apos; is missing after %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A &apos;)&apos; is missing for this group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A &apos;(&apos; is missing for this &apos;)&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>@M merges two or more strings: @M (q, e) (c4, d4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The transformations move &apos;%1&apos; outside the range of pitches, c0 to b9.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merging ran past its limit of %1 tokens moved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The strings of a @M must be equally long, but one has %1 items and another %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>after %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This rule is never reached: nothing leads from the start string to &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overflow: the weights of this row do not fit in a 64-bit integer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 of the matrix leads nowhere: all of its weights are 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The function chose %1, but the alternatives of the rule for &apos;%2&apos; are 1 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It comes from the start string.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It comes from the rule for &apos;%1&apos;, on line %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A start string cannot hold a gap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The string grew past the limit of %1 tokens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A count of %1 is past the limit of %2 tokens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The string grew past the limit of %1 tokens. Does the rule for &apos;%2&apos; ever stop? MAXCYCLES can end it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The function gave: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A derivation with locks or rolls is limited to %1 choices and %2 tokens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewriting ran past its limit of %1 steps. Does the rule for &apos;%2&apos; ever stop? MAXCYCLES can end it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewriting ran past its limit of %1 tokens searched. Does the rule for &apos;%2&apos; ever stop? MAXCYCLES can end it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A metaproduction left this rule&apos;s left side empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the results of the metaproductions, the rules pass the limit of %1 tokens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a number, a name or &apos;(&apos;, but found %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This number does not fit in 64 bits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This text has no closing quote.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a name, but found %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An array&apos;s bounds are written as (low:high).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An array has one or two dimensions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected &apos;(&apos;, but found %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parentheses are nested past the limit of %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This &apos;(&apos; is not closed: expected &apos;)&apos;, but found %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%END is missing after &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A statement cannot begin with %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks are nested past the limit of %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%THEN is missing after the condition: found %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %IF already has an %ELSE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%FINISH is missing for this %IF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%FOR takes three values: %FOR i = first, step, last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%CYCLE is missing: found %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%REPEAT is missing for this %CYCLE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%OUTPUT takes SPACE, SPACES (n), NEWLINE, NEWLINES (n) or a number in parentheses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a rule such as [ A -&gt; c4, d4 ], a declaration or a routine, but found %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a %MAP, a %MORPHEMESET, a declaration or a routine, but found %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mapping has no rules, and its sets belong between %MORPHEMESET and %END.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%END is missing after these morpheme sets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a set such as [ one, two ], or %END, but found %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This set is not closed: its &apos;]&apos; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A set holds only names, but has %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs in a mapping, not in a grammar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected the name of a morpheme after %MAP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A parameter needs a type, such as %INTEGER, %REAL, %INTEGERNAME or %ARRAYNAME.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a number of parameters, from 1 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a parameter can be passed by name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The constant &apos;%1&apos; needs a value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected &apos;%1&apos;, but found %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This &apos;)&apos; closes nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected the end of the statement, but found %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 belongs to no %IF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %REPEAT has no %CYCLE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %END closes nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a keyword.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot begin a statement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs inside a routine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs in a grammar, not in a mapping.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a transformation. There are @T, @I, @B and @M.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only @T takes a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a row of the matrix, such as (c4 . 1 . 2), but found %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row of the matrix has no weights: write (c4 . 1 . 2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A comment cannot stand inside a rule, and the selector &apos;!&apos; belongs directly after the arrow or the count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A count belongs directly after the arrow, and a name cannot hold &apos;#&apos;: C sharp is cs4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This rule is not closed: its &apos;%1&apos; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected &apos;-&gt;&apos; after the rule&apos;s left side, but found %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A string cannot hold %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end of the text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a control character</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This divides by zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result of this is not a finite number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This patch is too large: the limit is %1 units and values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pattern holds at most %1 steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row of a grid holds at most %1 steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This pattern is too long: the limit is %1 steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no step. Write X for a hit, x for a soft one, and . or O for a rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has nothing to play. Add: define main is …;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No grammar uses the mapping &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several things could play: %1. Define &apos;main&apos; in a score, or choose one with --play.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That asset is no longer in the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to play. Define &apos;main&apos; in a score, add a grammar, or say what to play with --play.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The piece is endless, or passes the limit of %1 hours or %2 notes. Give it a length, with --seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no instrument named &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This would start at %1 s, but the piece has reached %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rows must be in order of &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line of &apos;%1&apos; is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A meter is written like &quot;3/4&quot;, with a power of two below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;sustain&apos; must be the number of a point, counted from 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;steps&apos; must be from 1 to %1 marks, like &quot;X..x&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An arrangement holds at most %1 tracks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;high&apos; must lie above &apos;low&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A clip names one grammar, pattern, score, clip or sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A clip has one take.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be one of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must lie between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2, column %3: %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name &apos;%1&apos; is taken, so %2 is called &apos;%3&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The piece has a tuning already, so %1 is added but not applied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grammars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mappings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Envelopes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MIDI files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hydrogen patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scala scales</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scala keyboard mappings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1: Talea does not know that kind of file. It reads %2 %3 and other sound files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a whole project. It can be opened, but not added to another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one project can be open at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name cannot hold a tab or a line break.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name &apos;%1&apos; is taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each item of &apos;%1&apos; must be a table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version of Talea does not know the key &apos;%1&apos; here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each item of &apos;%1&apos; must be a string.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no %1 named &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a string.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a number, or a fraction such as &quot;1/3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A seed is a whole number, 0 or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &apos;%1&apos; is missing here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be a list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Talea project: it has no &apos;format&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This project is in format %1, from a newer version of Talea. This version reads up to format %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another asset has the id %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another %1 is named &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Talea project, or it is damaged. %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project cannot hold the path %1, which is not UTF-8. Rename the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An argument without a name cannot follow one with a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many arguments: &apos;%1&apos; takes %2, and has %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no parameter &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few arguments: &apos;%1&apos; needs &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A whole note: 4 beats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A half note: 2 beats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quarter note: 1 beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An eighth note: half a beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sixteenth note: a quarter of a beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A thirty-second note: an eighth of a beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pattern of one hit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pattern of one rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half a turn, for sin and cos.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A condition that always holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A condition that never holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing. As a sound, it takes no time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A wave with no overtones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bright wave with every harmonic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A hollow wave with the odd harmonics.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A soft wave with weak odd harmonics.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list, a pattern or a track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is empty, so it has no item to give.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of its arguments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many items a list has, or steps a pattern or a track.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first item or step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All but the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An item or step, counting from 0, and round again past the end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first so many.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All but the first so many.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves each so many places later. Those that fall off the end come round.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two lists as one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of the function&apos;s value for each item.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The greatest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds numbers or signals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiplies numbers or signals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole number at or below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nearest whole number. Halves go away from 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size, without the sign.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cosine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency of a pitch: 69 is 440 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pitch of a frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number from low up to high, decided by the seed. Use floor for a whole one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of its arguments, decided by the seed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times of the points must not fall, and this one does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;pwl&apos; takes pairs: a time, then a value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a signal that never falls has an inverse, and this one falls at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tempo must be above 0, and this one is not at beat %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A frequency must be above 0, and this is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straight lines through points. Times are in beats, and in a patch in seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A straight line from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sine whose frequency no warp changes. In a patch it has no end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sine tone at a pitch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole signal, put through a warp.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole signal, put through the warp around it, so that its pitch bends too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The running integral.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One divided by the signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inverse of a signal that never falls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>outer(inner(t)).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal with its corners rounded, and no delay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The warp of a tempo curve: the integral of 1 / tempo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The warp here, from beats to seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole contour of the loudness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole contour of the transposition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole contour of the sustain factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A signal&apos;s value at a time of the piece.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time of the piece, in seconds, of a beat counted from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many seconds so many beats take from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tempo here, in beats a second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loudness here, in decibels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The transposition here, in semitones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sustain factor here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A velocity cannot be negative, and this is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a roll nor a lock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a mapping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a clip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write an update as set(instance, _attribute, value).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An event can stand only in the condition of an &apos;until&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A note. Other named arguments go to its patch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays a patch expression or a signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A grammar&apos;s result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The main of another score.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A note clip or an imported MIDI file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stretch of a sound, which may be endless. Notes are trimmed at both ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Updates an attribute of a named sound, or of every instance of a patch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invoked when a key is pressed. Define it to answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invoked when a key is let go. Define it to answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invoked when a MIDI controller moves. Define it to answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invoked when a pedal goes down: 1 sustain, 2 sostenuto, 3 soft.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In an until: the event of a named sound&apos;s end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The written length of a finite sound, in beats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether a key is held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name of an instrument</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of effects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes a number from %2 to %3, and this is %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 hits do not fit into %2 steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No loop is running. Start one with loop(bpm, track).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pattern from a text: X a hit, x a soft one, . or O a rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hits spread as evenly as the steps allow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A kit voice, a patch or a sound file, with a pattern.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A track with a list of effects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of effects on a group of tracks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A drawn grid, by a name that cannot stand bare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of a track&apos;s instrument.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A track&apos;s pattern.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of the single tracks in a group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each single track, changed by a function.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The single tracks for which a function holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Puts one instrument in the place of another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An effect: a gain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An effect: from -1, left, to 1, right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An effect: a room, from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An effect: echoes, each half as loud as the last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An effect: a factor of speed, and so of pitch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An effect: each hit fades in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An effect: each hit fades out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An effect: where a sound file starts, from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An effect: where a sound file ends, from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays once, at this tempo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loops a track. It takes over from a running loop at the end of the pass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes the running loop by a function, from its next pass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops the running loop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many warps lie inside one another: the limit is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A drawn curve is a warp, and no tempo. Write warp(name, …).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A length cannot be negative, and this is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a tuning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected an attribute, such as _cutoff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts later. The same as sound @ beats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lasts so many times as long. The same as sound ~ factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bends time: beat t is played at curve(t). The curve never falls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays at this tempo: a number, or a signal over the sound&apos;s own beats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raises notes by a number or a signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes louder, by a number or a signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scales how long notes sound, and moves none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts at this time of the piece.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes a beat last so many seconds, at any tempo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaces the warp. With nil, beats are the seconds of the piece.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaces the transposition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaces the loudness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaces the sustain factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays the notes on a patch, a shape, a sound file or a sound font.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Puts the notes in this voice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Puts the notes on a track of their own, for stems and scores.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes its random choices and grammars from this seed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays the notes in a tuning of the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes an attribute of the sound&apos;s patches follow a signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; of &apos;%2&apos; must be a number or an attribute, but this is a signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a drawn shape or a sound file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sound file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a drawn shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A delay lasts from 0 to %1 seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An oscillator over a built-in wave, a drawn one or a sound file. The phase is in cycles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>White noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plucked string, which falls by 60 dB in so many seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays a sound file to its end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An instrument of a sound font. Programs count from 0, the piano.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up, level and down, in seconds, whatever the note&apos;s length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An envelope that holds until the note ends, or until its gate closes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A drawn envelope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps what lies below the cutoff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps what lies above the cutoff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps what lies around the cutoff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looks each sample, from -1 to 1, up in a drawn wave.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The delayed signal alone. Add the input for an echo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stereo room. Size and mix are from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Places a sound, from -1, left, to 1, right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns a sound down just enough to stay below full scale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passes a sound on, and shows its level in a meter of the mixer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This passes the limit of %1 steps while the music hardly moves. Is there a recursion or a loop that never ends?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voices count from 1 to %1, and this is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tempo must be above 0, and this is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a text in quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A warp cannot run backwards, and this one falls at beat %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected %1, but the project has none named &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This signal never ends: it passes the limit of %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a signal with a length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a whole number, but this is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number or a signal such as pwl or lfo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No grammar made the shape &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has nothing named &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not of a kind that can be used here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be used until its errors are mended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This recursion is too deep: the limit is %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An attribute has a value only in a handler.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no value here, since its event did not happen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a signal of another voice, and cannot be used here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This recursion never ends, and takes no time: it passed the limit of %1 calls in one instant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected the name of a sound, as in: let a = … in …</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An audio signal cannot be compared: a condition is decided once, when the note starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A count cannot be negative, and this is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number or a signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a sound font. Play it with &apos;with&apos; or &apos;soundfont&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is defined twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is defined in another source too. All the sources of a project share their names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the parameters of a patch can have attributes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not defined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An attribute has a value only in a handler. To take updates here, write %1:value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no function, so it takes no arguments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be forwarded: &apos;%2&apos; takes no updates of &apos;%3&apos;. Give it the attribute _%3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside a handler, &apos;set&apos; needs a target: set(instance, %1, value).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A handler can set only its own patch&apos;s attributes: set(%1, value).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patch has the attribute %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no attribute %2, nor any other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no attribute %2. It has %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This note is too high or too loud to be computed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This note is too long to be computed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many notes start in one instant: the limit is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many &apos;until&apos;s wait inside one another: the limit is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A loop needs at least one step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sound&apos;s length depends on itself, or on more than %1 others in a chain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; could mean &apos;%2&apos; or &apos;%3&apos;, since a grammar ignores case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many sounds are under way at once: the limit is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many effects play into one another: the limit is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is nested too deeply: the limit is %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected %1 after this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected %1, but found &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This &apos;%1&apos; has no closing &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;|&apos;, &apos;;&apos; or &apos;]&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;event&apos; needs a name or a call, such as keydown(k).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This number is too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a value or a sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a parameter &apos;%1&apos; already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;define&apos; or &apos;class&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;def patch&apos; or &apos;on&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an attribute, such as _hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A handler takes one parameter: the new value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This class has no indented &apos;def patch(…):&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an indented line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This value is not used: a patch sounds as its last line. Give it a name, or add it to the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an operator or the end of the line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A block cannot end by naming a value. Add a line that uses &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected an operator or the end, but found &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an audio signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a truth value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a warp curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an effect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sound has no attribute %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A handler cannot play. It can only set its patch&apos;s attributes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a patch, a shape or a sound file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A patch that plays notes cannot hold a score. Put the patch around the score instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The body of a patch cannot hold a score. Pass the score to the patch as an argument.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This patch is too large: the limit is %1 patches in one voice. Is there a recursion that never ends?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A shape&apos;s values are numbers from 0 to 4095.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A wave has one value on each line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A wave has 4096 values, and this one has more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A wave has 4096 values, and this one has %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An envelope has one pair x,y on each line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An envelope&apos;s points go from left to right, but %1 comes after %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory for nesting this deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1: it is larger than the limit of %2 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did you mean &apos;%1&apos;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This signal swings too often to be followed: the limit is %1 steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many signals lie inside one another: the limit is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::Document</name>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::Banners</name>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::ClipEditor</name>
    <message>
        <source>This clip has no notes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semitone Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semitone Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Octave Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Octave Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voice %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transpose Notes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::CodeAssist</name>
    <message>
        <source>Completions</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::CodeEditor</name>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to Definition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toggle Comment</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::CommandList</name>
    <message>
        <source>Type a command or an asset&apos;s name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::ConsolePane</name>
    <message>
        <source>Interrupted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Console output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Console input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type an expression and press Return. Try %1 or %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::DevicesDialog</name>
    <message>
        <source>Audio and MIDI</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smaller blocks answer sooner, and need a faster computer. JACK sets its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MIDI</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None yet. Play a key to test the port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running at %1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No device is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controller %1, value %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, velocity %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The system&apos;s default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A virtual port, for other programs</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::EditorArea</name>
    <message>
        <source>Open editors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to Other Side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close Others</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::ExportDialog</name>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normalise to −1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the timeline shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An endless piece needs a length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>16 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>24 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>32-bit float, never limited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the tails ring out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut at the written end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrap the tails around, for a loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file of this name exists. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::FindBar</name>
    <message>
        <source>Aa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole words only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 replaced</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pages</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::InspectorPane</name>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Composer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bpm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a note in the timeline to see what made it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show what made this note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::InstrumentChooser</name>
    <message>
        <source>Instrument</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::KeyboardPane</name>
    <message>
        <source>What the keys play when no handler takes them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Octave Down (Z)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Octave Up (X)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A to L play the white keys, W to O the black ones. Shift is the pedal.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::LevelMeter</name>
    <message>
        <source>Output level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output level, from −60 to 0 dB</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::LibraryViewer</name>
    <message>
        <source>Copy into the Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is built in. A copy in the project takes its place.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::MainWindow</name>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audio and MIDI…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Piece Settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear the List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collect Sound Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Missing Sound Files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to Definition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comment or Uncomment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the Project Tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the Editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the Project Tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the Lower Panes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset the Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Editors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous Editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to Other Side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close Editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timeline View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Help on This Editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start Page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Talea</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Talea %1

A workstation for composers who work with rules, curves and patterns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an asset to the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project is empty. Add an asset, or drop files here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Console</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::PianoKeyboard</name>
    <message>
        <source>Piano keyboard</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::PianoRoll</name>
    <message>
        <source>Piano roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, voice %2, velocity %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::PieceDialog</name>
    <message>
        <source>Piece Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None: a steady tempo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equal temperament</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Composer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tempo curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output of voice %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its instrument</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MIDI channel %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The piece&apos;s tuning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tuning of voice %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voice %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Piece Settings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::PlayActions</name>
    <message>
        <source>Play or Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play the Whole Piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run This Editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silence Everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back a Bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forward a Bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was recorded. Play on the Keyboard pane, or on a MIDI input.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::ProblemsPane</name>
    <message>
        <source>No problems. Errors and warnings appear here as you work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no problems.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::ProjectFiles</name>
    <message>
        <source>Talea projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Autosave is failing, so save your work yourself. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This project is open in another window too. Saving in one replaces what the other saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The example cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All that Talea opens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All that Talea imports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not everything could be imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has changed on disk since this window read it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace It</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save As</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project of this name exists. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some sound files lie outside the project&apos;s folder, and would be left behind if it moved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collect Them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project&apos;s file has been moved or deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project&apos;s file has changed on disk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep This Version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Talea did not close properly. It kept your unsaved work on “%1” from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work cannot be recovered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound files are missing: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search a Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sound file is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search for Sound Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching for the sound files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Sound Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound files found: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copying the sound files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collect Sound Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every sound file is in the project&apos;s folder already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound files copied into the project&apos;s folder: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound files were not collected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Talea</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::ProjectTree</name>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audition Asset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename Asset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate Asset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete Asset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings of the piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is in use:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete Anyway</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::RecordingEditor</name>
    <message>
        <source>No key was played in this recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score to replay to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The score whose handlers answer these keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the keys play when no handler takes them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose Score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose Instrument</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the keys as they were played. Change the score, and the timeline shows its new answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No score</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::ScoreEditor</name>
    <message>
        <source>Play This Definition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Definitions</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::SoundFileEditor</name>
    <message>
        <source>Listen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locate File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>silent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a patch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locate Sound File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locate File</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::SourcePane</name>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::StartPage</name>
    <message>
        <source>Add to the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved projects appear here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::TimelinePane</name>
    <message>
        <source>Always Play the Whole Piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the Playhead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom Timeline Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom Timeline In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit Timeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a grammar, a pattern or a score, and its notes appear here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plays no notes yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1  ·  %2 notes  ·  %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1  ·  goes on</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::Toast</name>
    <message>
        <source>Notice</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::TransportBar</name>
    <message>
        <source>No audio device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything but the sound works. Click to choose a device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of its time that the audio thread needs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output level, from −60 to 0 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bar, beat and sixteenth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes and seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quarter notes a minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed always gives the same notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Tempo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A meter is written like 3/4, with a power of two below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A seed is a whole number, 0 or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voices %1   CPU %2%</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>talea::ui::Workspace</name>
    <message>
        <source>%1, line %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
