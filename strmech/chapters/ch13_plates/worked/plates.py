"""A simply supported plate by Navier's series."""

import numpy as np

from strmech.chapters.ch13_plates.figures.plates import waves_picture
from strmech.chapters.ch13_plates.mechanics.levy import tapering_weights, uniform, waves
from strmech.chapters.ch13_plates.mechanics.navier import SineSurface
from strmech.chapters.ch13_plates.mechanics.plate import Plate
from strmech.chapters.ch13_plates.mechanics.rigidity import Rigidity
from strmech.chapters.ch13_plates.mechanics.seams import MOST_HARMONICS
from strmech.chapters.ch13_plates.mechanics.surface import Values
from strmech.core.errors import ModelError
from strmech.core.model import arguments
from strmech.core.text import frac, number, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

MX, MY, DX, DY, D1 = sub("M", "x"), sub("M", "y"), sub("D", "x"), sub("D", "y"), sub("D", 1)
MOMENT = "kN·m/m"
_Q, _K, _W = (sub(letter, "mn") for letter in "qKW")
_LONGEST = 15


def rigidity_lines(D: Rigidity) -> tuple[str, ...]:
    if D.is_isotropic:
        return (f"{DX} = {DY} = H = D = {number(D.Dx)} kN·m", f"{D1} = ν·D = {number(D.D1)} kN·m")
    return tuple(f"{key} = {number(value)} kN·m" for key, value in ((DX, D.Dx), (DY, D.Dy), ("H", D.H), (D1, D.D1)))


def _first_term(plate: Plate, series: SineSurface) -> Step:
    D, alpha, beta = plate.rigidity, np.pi / plate.a, np.pi / plate.b
    load, K = number(plate.q * uniform(1)[0] ** 2), number(D.stiffness(alpha, beta))
    A, B = number(alpha), number(beta)
    return Step(
        "Each term of the load causes a deflection of the same shape. Its amplitude W is the amplitude q of the load, "
        "divided by the stiffness K of that term. The factor 1000 converts metres to millimetres. "
        "For m = n = 1:",
        (
            f"α = mπ/a = π/{number(plate.a)} = {A},   β = nπ/b = π/{number(plate.b)} = {B}",
            f"{sub('q', 11)} = {frac('16·q', 'π²')} = {frac(f'16·{number(plate.q)}', 'π²')} = {load} kPa",
            f"{_K} = {DX}·α⁴ + 2·H·α²·β² + {DY}·β⁴",
            f"{sub('K', 11)} = {number(D.Dx)}·{A}⁴ + 2·{number(D.H)}·{A}²·{B}² + {number(D.Dy)}·{B}⁴ = {K} kN/m³",
            f"{sub('W', 11)} = {frac(sub('q', 11), sub('K', 11))} = 1000·{frac(load, K)} = "
            f"{number(1000 * series.amplitudes[0, 0])} mm",
        ),
    )


def _in_units(centre: Values) -> tuple[float, float, float]:
    return 1000 * centre.w, centre.Mx, centre.My


def _table(plate: Plate, series: SineSurface) -> Step:
    count = len(series.amplitudes)
    alpha, beta, odd = waves(count, plate.a), waves(count, plate.b), range(0, count, 2)
    rows: list[tuple[str, ...]] = [("m, n", _Q, _K, "w, mm", MX, MY)]
    for i, j in ((i, j) for i in odd for j in odd):
        alone = np.zeros((count, count))
        alone[i, j] = series.amplitudes[i, j]
        K = plate.rigidity.stiffness(alpha[i], beta[j])
        shares = _in_units(SineSurface(plate, alone).centre)
        rows.append((f"{i + 1}, {j + 1}", *map(number, (K * alone[i, j], K, *shares))))
    rows.append(("sum", "", "", *map(number, _in_units(series.centre))))
    return Step(
        f"At the centre each term is ±{_W}. The sign changes whenever m or n increases by 2. Multiply it by "
        f"{DX}·α² + {D1}·β² for its contribution to {MX}, and by {DY}·β² + {D1}·α² for its contribution to {MY}.",
        table=tuple(rows),
    )


def navier(plate: Plate, terms: int = 3) -> Worked:
    """The centre of a simply supported plate under uniform pressure, with the terms up to m = n = `terms` shown."""
    arguments.instance(plate, Plate, "navier", "a Plate, before it is solved")
    series = plate.navier(arguments.whole_number(terms, "navier", "terms", 1, 15))
    if max(sides := plate.even_sides()) > _LONGEST * min(sides):
        raise ModelError(
            f"navier: the plate is in effect over {_LONGEST} times as long as wide, and would need hundreds of terms. "
            "Treat a strip of it as a beam with EI = D, or use plate.solve()."
        )
    weights = tapering_weights(MOST_HARMONICS)
    full = SineSurface(plate, plate.navier(MOST_HARMONICS).amplitudes * np.outer(weights, weights))
    found, exact = _in_units(full.centre), _in_units(plate.solve().centre)
    names, units = ("w", MX, MY), ("mm", MOMENT, MOMENT)
    steps = (
        Step(
            "Every edge is simply supported, so products of sines satisfy all the boundary conditions.",
            rigidity_lines(plate.rigidity),
            plate.picture,
        ),
        Step(
            "Write the uniform pressure as a double sine series. "
            "Only odd m and n appear, because the load is symmetric.",
            (f"{_Q} = {frac('16q', 'π²·m·n')}",),
            figure(waves_picture, plate, [(1, 1), (1, 3), (3, 1), (3, 3)]),
        ),
        _first_term(plate, series),
        _table(plate, series),
        Step(
            "Add further terms until the sums stop changing. The general solver uses Lévy's series instead.",
            tuple(f"{name} = {number(value)} {unit}" for name, value, unit in zip(names, found, units)),
            full.picture,
        ),
    )
    scales = (abs(exact[0]), None, None)
    return Worked(
        "A simply supported plate by Navier's series", steps, tuple(map(Comparison, names, found, exact, units, scales))
    )
