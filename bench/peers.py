"""Writes the workloads of workloads/voices.score as scores for scsynth and Csound."""
import struct

# (start, length, hz)
NOTES = {
    "wavetable": [(0, 30, 55 * 2 ** (n / 64)) for n in range(256)],
    "fm": [(0, 30, 110 * 2 ** (n / 64)) for n in range(256)],
    "cloud": [(0.0003 * n, 0.05, 220 * 16 ** (n * 0.618034 % 1)) for n in range(100_000)],
}


def envelope(*legs):
    """EnvGen's inputs: straight lines from 0, after which the synth frees itself."""
    return [1, 1, 0, 1, 2, 0, len(legs), -99, -99, *(x for level, time in legs for x in (level, time, 1, 0))]


# Rows of a name, a unit, its rate and its inputs, which are numbers or earlier names. As a SuperCollider
# user would have it, whatever is slow runs at control rate.
KR, AR = 1, 2
SWELL = ("swell", "EnvGen", KR, envelope((1 / 256, 1), (1 / 256, 28), (0, 1)))
GRAPHS = {
    "wavetable": [("wave", "Osc", AR, [0, "hz", 0]), ("dull", "LPF", AR, ["wave", 2000]), SWELL,
                  ("sound", "*", AR, ["dull", "swell"]), ("", "Out", AR, [0, "sound"])],
    "fm": [("octave", "*", KR, ["hz", 2]), ("index", "Line", KR, [5, 1, 30, 0]),
           ("depth", "*", KR, ["index", "octave"]), ("modulator", "SinOsc", AR, ["octave", 0]),
           ("swept", "MulAdd", AR, ["modulator", "depth", "hz"]), ("carrier", "SinOsc", AR, ["swept", 0]), SWELL,
           ("sound", "*", AR, ["carrier", "swell"]), ("", "Out", AR, [0, "sound"])],
    "cloud": [("tone", "SinOsc", AR, ["hz", 0]), ("window", "EnvGen", AR, envelope((0.01, 0.025), (0, 0.025))),
              ("sound", "*", AR, ["tone", "window"]), ("", "OffsetOut", AR, [0, "sound"])],
}


def pack(layout, *values):
    return struct.pack(">" + layout, *values)


def synth_definition(graph):
    """Version 2 of the file format, for a synth named "voice" with the one control "hz"."""
    def word(text):
        return pack(f"{len(text) + 1}p", text.encode())

    rows = [("hz", "Control", KR, []), *graph]
    names = [row[0] for row in rows]
    numbers = sorted({x for *_, inputs in rows for x in inputs if not isinstance(x, str)})
    parts = [b"SCgf", pack("ih", 2, 1), word("voice"), pack(f"i{len(numbers)}f", len(numbers), *numbers),
             pack("ifi", 1, 440, 1), word("hz"), pack("ii", 0, len(rows))]
    for name, unit, rate, inputs in rows:
        outputs = [rate] if name else []
        unit, operator = ("BinaryOpUGen", 2) if unit == "*" else (unit, 0)
        parts += [word(unit), pack("biih", rate, len(inputs), len(outputs), operator)]
        parts += [pack("ii", names.index(x), 0) if x in names else pack("ii", -1, numbers.index(x)) for x in inputs]
        parts.append(bytes(outputs))
    return b"".join([*parts, pack("h", 0)])


def osc_value(value):
    if isinstance(value, str):
        return "s", pack(f"{len(value) // 4 * 4 + 4}s", value.encode())
    if isinstance(value, bytes):
        return "b", pack(f"i{(len(value) + 3) // 4 * 4}s", len(value), value)
    return ("i", pack("i", value)) if isinstance(value, int) else ("f", pack("f", value))


def command(time, address, *values):
    tags, data = zip(*map(osc_value, values))
    message = osc_value(address)[1] + osc_value("," + "".join(tags))[1] + b"".join(data)
    return pack("i8sQi", len(message) + 20, b"#bundle", int(time * 2 ** 32), len(message)) + message


def scsynth_score(workload):
    notes = NOTES[workload]
    commands = [command(0, "/d_recv", synth_definition(GRAPHS[workload])), command(0, "/b_alloc", 0, 8192),
                command(0, "/b_gen", 0, "sine1", 2, *(1 / k for k in range(1, 17)))]
    commands += [command(start, "/s_new", "voice", 1 + n, 0, 0, 0, hz) for n, (start, _, hz) in enumerate(notes)]
    return b"".join([*commands, command(notes[-1][0] + notes[-1][1], "/c_set", 0, 0)])


def csound_score(workload):
    return "".join(f'i "{workload}" {start:.4f} {length} {hz}\n' for start, length, hz in NOTES[workload])
