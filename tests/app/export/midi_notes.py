"""Prints a MIDI file as mido reads it: a line for each track name, meter and note."""
import sys

import mido

file = mido.MidiFile(sys.argv[1], charset="utf-8")
for track in file.tracks:
    print("track", track.name)
seconds, bends, ranges, programs = 0.0, {}, {}, {}
for message in file:
    seconds += message.time
    if message.type == "time_signature":
        print(f"meter {seconds:.3f} {message.numerator}/{message.denominator}")
    elif message.type == "pitchwheel":
        bends[message.channel] = message.pitch / 8192 * ranges[message.channel]
    elif message.type == "control_change" and message.control == 6:
        ranges[message.channel] = message.value
    elif message.type == "program_change":
        programs[message.channel] = message.program
    elif message.type == "note_on" and message.velocity:
        sound = "drums" if message.channel == 9 else programs.get(message.channel, 0)
        print(f"note {seconds:.3f} {message.note + bends.get(message.channel, 0):.2f} {sound}")
