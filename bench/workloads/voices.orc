sr = 48000
ksmps = 64
nchnls = 1
0dbfs = 1

giPartials ftgen 0, 0, 4096, -10, 1, 1/2, 1/3, 1/4, 1/5, 1/6, 1/7, 1/8, 1/9, 1/10, 1/11, 1/12, 1/13, 1/14, 1/15, 1/16

instr wavetable
    out butterlp(oscili:a(1 / 256, p4, giPartials), 2000) * linseg:k(0, 1, 1, 28, 1, 1, 0)
endin

instr fm
    out oscili:a(linseg:k(0, 1, 1, 28, 1, 1, 0) / 256, p4 + oscili:a(line:k(10 * p4, 30, 2 * p4), 2 * p4))
endin

instr cloud
    out oscili:a(linseg:a(0, 0.025, 0.01, 0.025, 0), p4)
endin
