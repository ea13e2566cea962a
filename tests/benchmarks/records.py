"""Records of 100,000 rows, each beside numpy.loadtxt on the same numbers as a plain CSV. The aim is a ratio under 5."""

import io
import tempfile
import tracemalloc
from functools import partial
from pathlib import Path

import numpy as np
from benchmarks.timing import interleaved, ratio_line

from strmech import damping

LABVIEW = (
    "LabVIEW Measurement\t\nSeparator\tTab\nDecimal_Separator\t,\nX_Columns\tOne\n***End_of_Header***\t\n\t\n"
    "Channels\t1\t\nSamples\t100000\t\nDelta_X\t0,000100\t\n***End_of_Header***\t\t\nX_Value\tVoltage\tComment\n"
)


def record(rows):
    """A second of rest, and then a decay in noise."""
    t = np.arange(rows) / 1e4
    after = np.maximum(t - 1, 0)
    return t, np.exp(-0.7 * after) * np.sin(70 * after) + np.random.default_rng(0).normal(0, 0.01, rows)


def as_text(table, form, separator):
    text = io.StringIO()
    np.savetxt(text, table, form, separator)
    return text.getvalue()


def forms():
    """For each form: its name, the numbers as a plain CSV, the bytes of its own file, and the options to read it."""
    t, z = record(100_000)
    plain = as_text(np.c_[t, z], "%.6f", ",")
    long = as_text(np.c_[t, z], "%.18e", ",")
    wide = as_text(np.c_[t, z, z, z, z], "%.9E", ",")
    single = as_text(z, "%.6f", ",")
    semicolons = plain.replace(",", ";").replace(".", ",")
    quoted = as_text(np.c_[t, z], '"%.6f"', ",").replace(".", ",")
    phyphox = '"Time (s)";"x";"y";"z";"Absolute"\n' + wide.replace(",", ";").replace(".", ",")
    yield "Plain CSV", plain, f"t,a\n{plain}".encode(), {}
    yield "numpy.savetxt defaults", long, long.replace(",", " ").encode(), {}
    yield "Semicolons and decimal commas", plain, semicolons.encode(), {}
    yield "Decimal commas in quotes", plain, quoted.encode(), {}
    yield "UTF-16 with tabs and CR LF", plain, plain.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"), {}
    yield "LabVIEW", plain, (LABVIEW + semicolons.replace(";", "\t")).encode(), {}
    yield "phyphox, two columns of five", wide, phyphox.encode(), {"columns": ("Time (s)", "z")}
    yield "One column and a rate", single, single.encode(), {"rate": 1e4}


def peak_megabytes(job):
    tracemalloc.start()
    job()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def run():
    with tempfile.TemporaryDirectory() as folder:
        ours = Path(folder, "record.txt")
        theirs = Path(folder, "plain.csv")
        load = partial(np.loadtxt, theirs, delimiter=",")
        for name, plain, content, options in forms():
            theirs.write_text(plain)
            ours.write_bytes(content)
            times, _ = interleaved([partial(damping.read_record, ours, **options), load], 7)
            ratio_line(name, "numpy.loadtxt", *times)

        for rows in (100_000, 2_000_000):
            t, z = record(rows)
            np.savetxt(theirs, np.c_[t, z], "%.6f", ",")
            identify = partial(damping.identify, t, z)
            ratio_line(f"identify, {rows} samples", "numpy.loadtxt", *interleaved([identify, load], 3)[0])
            reading = peak_megabytes(partial(damping.read_record, theirs))
            size = theirs.stat().st_size / 1e6
            print(f"A file of {size:.0f} MB: {reading:.0f} MB to read, {peak_megabytes(identify):.0f} MB to identify")
