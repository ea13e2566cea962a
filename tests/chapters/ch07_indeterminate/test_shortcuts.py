"""Three moments, symmetry and two-hinged arches, against closed forms and on random structures."""

import math
import random
from itertools import count

import pytest
import random_frames as frames
from folders import CASES
from worked_checks import assert_steps_legible

import strmech as sm
from strmech import explorers
from strmech.chapters.ch07_indeterminate.mechanics.continuous import ContinuousBeam
from strmech.chapters.ch07_indeterminate.mechanics.symmetry_halves import Split
from strmech.chapters.ch07_indeterminate.worked.three_moments_slopes import slope_terms
from strmech.core.statics.solver import CannotFit, solve
from strmech.worked.force_method import symmetry, three_moments, two_hinged_arch

pytestmark = pytest.mark.filterwarnings("ignore::strmech.NearlyUnstableWarning")
PORTAL = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}


def case(name):
    return sm.load(CASES / f"07-{name}.toml")


def assert_agrees(worked, *, draw=False):
    assert worked.comparison
    size = max(worked.scale, *(abs(row.by_solver) for row in worked.comparison))
    for row in worked.comparison:
        assert row.by_hand == pytest.approx(row.by_solver, abs=1e-8 * size), row.symbol
    if draw:
        assert_steps_legible(worked)


def assert_same_diagram(function, result, key, name):
    length = result.structure.members[name].length
    for share in (0.13, 0.47, 0.91):
        expected = result.diagram(key, name)(share * length)
        assert function(share * length) == pytest.approx(expected, abs=1e-7 * result.force_scale), (key, name)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("load", (-35, 11.25, 64.58333333, 24.16666667)),
        ("settlement", (12.5, 3.125, -5.208333333, 2.083333333)),
        ("temperature", (-9, -2.25, 3.75, -1.5)),
    ],
)
def test_the_two_span_beam(name, expected):
    worked = three_moments(case(f"two-span-{name}"))
    assert [worked[key] for key in ("M_B", "R_A", "R_B", "R_C")] == pytest.approx(expected)
    assert_agrees(worked, draw=True)


def test_equal_spans_and_clamps():
    equal = three_moments(sm.beam(2, pin=0, roller=[1, 2]).distributed(qy=-8))
    assert equal.answers == pytest.approx({"M_B": -1, "R_A": 3, "R_B": 10, "R_C": 3})
    assert three_moments(sm.beam(4, fixed=0, roller=4).force(2, fy=-16))["M_A"] == pytest.approx(-3 * 16 * 4 / 16)
    assert three_moments(sm.beam(4, fixed=[0, 4]).force(2, fy=-16))["m_B"] == pytest.approx(-16 * 4 / 8)


def random_beam(seed, *, yielding=False):
    rng = random.Random(seed)
    xs = sorted(rng.sample(range(-6, 20), rng.randint(3, 7)))
    nodes = {f"n{i}": [x * 0.7, 2.5] for i, x in enumerate(xs)}
    held = rng.sample(list(nodes), rng.randint(2, min(5, len(xs))))
    supports = {node: rng.choice(["roller", "roller", "pin", "fixed", "slider"]) for node in held}
    supports[held[0]] = "pin" if len(held) > 2 else "fixed"
    members = {f"m{i}": {"nodes": rng.sample([f"n{i}", f"n{i + 1}"], 2), "EA": 1e6} for i in range(len(xs) - 1)}
    for entry in members.values():
        entry |= {"EI": rng.choice([2e3, 2e3, 5e3])} | ({"GA": 1e4} if rng.random() < 0.1 else {})
    data = {"nodes": nodes, "members": members, "supports": supports}
    frames.add_loads(rng, data)
    data["loads"] += [{"node": node, "m": rng.uniform(-9, 9)} for node in nodes if rng.random() < 0.25]
    if yielding:
        springs = [{"type": "pin", "kr": 900}, {"kx": 50, "ky": 300}, {"kx": 50, "ky": 300, "kr": 2e3}]
        supports |= {node: rng.choice(springs) for node in held if rng.random() < 0.4}
        for entry in members.values():
            one, other = entry["nodes"]
            entry |= rng.choice([{}, {}, {"hinges": [one]}, {"elastic_hinges": {other: 700}}])
    return sm.Structure.from_dict(data)


@pytest.mark.parametrize("seed", range(40))
def test_three_moments_on_a_random_beam(seed):
    structure = random_beam(seed)
    assert_agrees(three_moments(structure), draw=seed < 5)
    beam, result = ContinuousBeam(structure), structure.solve()
    diagrams = beam.diagrams()
    for name in structure.members:
        assert_same_diagram(diagrams[name], result, "M", name)
    for span in beam.spans:
        for end in (0, 1):
            assert sum(value for _, value in slope_terms(span, end)) == pytest.approx(span.slope(end), abs=1e-11)


def loose(structure):
    """The nodes to which every member is hinged."""
    ends = [pair for member in structure.members.values() for pair in zip(member.nodes, member.releases)]
    return structure.nodes.keys() - {node for node, released in ends if not released}


@pytest.mark.parametrize("seed", range(20))
def test_three_moments_with_springs_and_hinges(seed):
    for attempt in count(100 * seed):
        structure = random_beam(attempt, yielding=True)
        axial = sum(link.kind == "fx" for held in structure.supports.values() for link in held.links) - 1
        found = structure.kinematics()
        on_a_hinge = any(getattr(x, "m", 0) and getattr(x, "node", "") in loose(structure) for x in structure.loads)
        if found.rigid and found.redundants > axial and not on_a_hinge:
            break
    result, beam = structure.solve(), ContinuousBeam(structure)
    assert_agrees(three_moments(structure), draw=seed < 2)
    diagrams = beam.diagrams()
    for name in structure.members:
        assert_same_diagram(diagrams[name], result, "M", name)


def test_a_spring_as_stiff_as_the_beam_takes_half_of_what_a_rigid_prop_would():
    beam = sm.beam(8, pin=0, roller=8, points=[4], EI=3200).support("B", ky=48 * 3200 / 8**3).distributed(qy=-6)
    worked = three_moments(beam)
    assert worked["R_B"] == pytest.approx(5 * 6 * 8 / 8 / 2)
    assert "spring B:  24 − 0.5·M_B = 300·s_B" in repr(worked) and "s_B = 0.05 m" in repr(worked)


def test_two_cantilevers_hinged_together_share_a_force():
    worked = three_moments(sm.beam(6, fixed=[0, 6], points=[3]).hinge("B").force("B", fy=-10))
    assert (worked["M_A"], worked["M_C"]) == pytest.approx((-15, -15))


def test_the_table_of_slopes_is_quoted_with_the_beams_numbers():
    beam = sm.beam(10, pin=0, roller=[6, 10]).distributed((0, 6), qy=-5).force(2, fy=-9)
    assert f"(6·6·1) = {5 * 6**3 / 24 + 9 * 2 * 4 * (6 + 2) / 36:g}" in repr(three_moments(beam))


def test_the_clamped_portal():
    worked, antisymmetric = symmetry(case("portal-sway")), Split(case("portal-sway")).halves[1].equations
    assert (antisymmetric.delta.item(), antisymmetric.load_terms.item(), *antisymmetric.X) == pytest.approx(
        (0.0039, -0.0312, 8)
    )
    expected = {"H_A": -13, "H_D": -13, "R_A": -8, "R_D": 8, "M_A": 28, "M_D": 28, "M_BC,B": 24, "M_BC,C": -24}
    assert {key: worked[key] for key in expected} == pytest.approx(expected)
    assert worked["N_BC,B"] == pytest.approx(-13)
    assert Split(case("portal-sway")).halves[1].model.solve().displacement("B").ux == pytest.approx(0.008533333333)
    assert_agrees(worked, draw=True)


def mirrored_scheme(rng):
    """A random scheme left of x = 0 or on it, joined to its mirror image, with some members across the axis."""
    data = frames.scheme(rng, side=3, extra=2, hinges=0.15)
    frames.add_properties(rng, data)
    shift = rng.choice([2, 2, 3])
    nodes = data["nodes"] = {name: [x - shift, y] for name, (x, y) in data["nodes"].items()}
    image = {name: name.lower() if x else name for name, (x, _) in nodes.items()}
    for name, entry in list(data["members"].items()):
        twin = entry | {"nodes": [image[n] for n in entry["nodes"]]}
        if twin["nodes"] != entry["nodes"]:
            twin["nodes"] = rng.sample(twin["nodes"], 2)
            twin["hinges"] = [image[n] for n in entry.get("hinges", [])]
            twin |= {
                key: {image[n]: v for n, v in entry.get(key, {}).items()} for key in ("releases", "elastic_hinges")
            }
            data["members"][f"{name}'"] = twin
    for node in [name for name in image if image[name] != name and rng.random() < 0.4]:
        across = {"nodes": rng.sample([node, image[node]], 2), "EI": 4e3, "EA": rng.choice(["rigid", 1e5])}
        data["members"][node + image[node]] = across | rng.choice([{}, {}, {"type": "bar"}])
    for node, entry in list(data["supports"].items()):
        if "angle" in entry and image[node] == node:
            entry["angle"] = rng.choice([0, 90])
        data["supports"][image[node]] = entry | ({"angle": -entry["angle"]} if "angle" in entry else {})
    nodes |= {image[name]: [-x, y] for name, (x, y) in nodes.items()}
    return data


def random_symmetric(seed):
    rng = random.Random(seed)
    while True:
        data = mirrored_scheme(rng)
        frames.add_loads(rng, data)
        structure = sm.Structure.from_dict(data)
        found = structure.kinematics()
        if found.rigid and not found.warning and found.redundants < 12 and any(x for x, _ in structure.nodes.values()):
            try:
                return solve(structure)
            except CannotFit:
                continue


def assert_halves_add_up(result, *, draw=False):
    assert_agrees(symmetry(result.structure), draw=draw)
    split = Split(result.structure)
    assert sum(len(half.equations.X) for half in split.halves) == result.kinematics.redundants
    for name in result.structure.members:
        for key in "NVM":
            assert_same_diagram(split.forces[name][key], result, key, name)


@pytest.mark.parametrize("seed", [*range(20), 110, 289])
def test_symmetry_on_a_random_frame(seed):
    assert_halves_add_up(random_symmetric(seed), draw=seed < 3)


BRACED = sm.truss(PORTAL, "AB BC CD DA AC BD", EA=1e4).pin("A").roller("D")
GABLE = sm.frame({"A": (0, 0), "B": (0, 3), "C": (4, 5), "D": (8, 3), "E": (8, 0)}).fixed("A").fixed("E")
BOW = {"shape": "circle", "rise": 1.5}
SPECIAL = {
    "crossed bars": BRACED.force("B", fx=5, fy=-3).load(member="AC", misfit=0.002),
    "one pin": sm.beam(14, pin=14, roller=[0, 4, 10]).force(7, fx=3, fy=-8).couple(7, 5).distributed((0, 6), qy=-2),
    "hinge on one member": GABLE.hinge("C", member="BC").couple("C", 4).distributed("BC", qn=-2),
    "clamped arch": sm.arch(12, 3, hinges=0).distributed("AC", qy=-4, projected=True),
    "tied arch": sm.arch(12, 4, hinges=2, tie=1, tie_EA=50).force(2, fx=2, fy=-4),
    "curved beam": sm.frame(PORTAL, "AB CD")
    .member("B", "C", curve=BOW)
    .pin("A")
    .pin("D")
    .distributed("BC", qy=(-1, -4)),
    "ring": sm.frame(PORTAL, "AB BC CD DA").pin("A").roller("D").force("BC", at=2, fx=3, fy=-6),
}


@pytest.mark.parametrize("name", SPECIAL)
def test_symmetry_in_special_cases(name):
    assert_halves_add_up(SPECIAL[name].solve(), draw=True)


BRACED_BAYS = sm.frame(
    {"A": (0, 0), "B": (0, 4), "C": (5, 4), "D": (5, 0), "E": (10, 4), "F": (10, 0)}, "AB BC CD CE EF AC FC"
)


@pytest.mark.parametrize("doubled", [False, True])
def test_inextensible_members_share_a_force_with_a_column_on_the_axis(doubled):
    frame = BRACED_BAYS.member("C", "D", name="twin") if doubled else BRACED_BAYS
    loaded = frame.fixed("A").fixed("D").fixed("F").force("C", fx=4, fy=-7).distributed("BC", qy=-2)
    assert_agrees(symmetry(loaded))


def test_a_load_term_that_is_zero_is_written_as_zero():
    frame = BRACED_BAYS.fixed("A").fixed("D").fixed("F").force("B", fx=4, fy=-3).force("C", fy=-7)
    assert "×10⁻¹" not in repr(symmetry(frame.distributed("BC", qy=-2))).split("(solver")[0]


@pytest.mark.parametrize("release", ["fx", "fy"])
def test_symmetry_with_ends_that_slide_in_global_axes(release):
    data = GABLE.force("B", fx=3).distributed("BC", qy=-2).to_dict()
    data["members"]["BC"]["releases"] = {"B": [release]}
    data["members"]["CD"]["releases"] = {"D": [release]}
    data["members"] |= {"AC": {"nodes": ["A", "C"]}, "EC": {"nodes": ["E", "C"]}}
    assert_halves_add_up(sm.Structure.from_dict(data).solve(), draw=True)


def test_a_semicircle_and_a_parabola():
    assert two_hinged_arch(sm.arch(10, 5, shape="circle", hinges=2).force("C", fy=-1))["H"] == pytest.approx(
        1 / math.pi
    )
    uniform = two_hinged_arch(sm.arch(20, 4, hinges=2).distributed(qy=-6, projected=True))
    assert (uniform["H"], uniform["M_C"]) == pytest.approx((6 * 20**2 / (8 * 4), 0))
    flat = two_hinged_arch(sm.arch(100, 1, hinges=2).force("C", fy=-1))
    assert flat["H"] == pytest.approx(25 * 100 / 128, rel=1e-3)


def test_a_tied_semicircle_with_a_soft_rib():
    R, EI, EA, tie = 5, 2e3, 1e4, 3e3
    arch = sm.arch(2 * R, R, shape="circle", hinges=2, tie=0, EI=EI, EA=EA, tie_EA=tie).force("C", fy=-1)
    delta = math.pi * R**3 / (2 * EI) + math.pi * R / (2 * EA) + 2 * R / tie
    worked = two_hinged_arch(arch)
    assert worked["H"] == pytest.approx((R**3 / (2 * EI) - R / (2 * EA)) / delta)
    assert f"= {R**3 / (2 * EI) / delta:.4g} kN" in repr(worked).split("without it")[1].splitlines()[0]


@pytest.mark.parametrize("seed", range(10))
def test_a_random_two_hinged_arch(seed):
    rng = random.Random(seed)
    options = {"shape": rng.choice(["parabola", "circle", "sine"]), "step": rng.choice([0, 1.5]), "EI": 3e4}
    options |= {"EA": rng.choice(["rigid", 1e6]), "tie": rng.choice([None, 0, 1])}
    if options["tie"] is not None:
        options["tie_EA"] = 1e5
    arch = sm.arch(16, rng.uniform(2, 5), hinges=2, **options).force(rng.uniform(1, 15), fx=3, fy=-20)
    arch = arch.distributed((2, 9), qy=-4, projected=True).load(support="B", ux=0.01, uy=-0.02)
    arch = arch.load(member=next(iter(arch.members)), alpha=1e-5, t_top=30, t_bottom=5, depth=0.5)
    assert_agrees(two_hinged_arch(arch), draw=seed < 3)


def test_a_pinned_portal_is_a_two_hinged_arch():
    portal = sm.frame(PORTAL).pin("A").pin("D").distributed("BC", qy=-10)
    assert two_hinged_arch(portal)["H"] == pytest.approx(10 * 6**2 / (4 * 4 * (2 * 4 / 6 + 3)))


TWO_SPANS = sm.beam(10, pin=0, roller=[4, 10])


@pytest.mark.parametrize(
    ("method", "structure", "words"),
    [
        (three_moments, TWO_SPANS.support("B", kr=50), "support at B.*force_method.solve"),
        (three_moments, TWO_SPANS.hinge("B"), "equilibrium alone"),
        (three_moments, TWO_SPANS.roller("C", angle=30), "support at C"),
        (three_moments, GABLE, "member AB is not part"),
        (three_moments, sm.beam(5, pin=0, roller=4), "equilibrium alone"),
        (symmetry, TWO_SPANS, r"no node at \(6, 0\)"),
        (symmetry, GABLE.pin("E"), "supports at A and E"),
        (symmetry, GABLE.hinge("B"), "AB and DE differ in their hinges"),
        (symmetry, GABLE.without(member="BC").member("B", "C", EI=2), "differ in EI"),
        (symmetry, GABLE.member("A", "D"), "AD has no mirror image"),
        (symmetry, GABLE.member("A", "D").member("E", "B"), "cross on the axis"),
        (two_hinged_arch, sm.arch(10, 2), "determinate"),
        (two_hinged_arch, sm.arch(10, 2, hinges=0), "fixed support at A"),
        (two_hinged_arch, sm.beam(5, pin=[0, 5]), "no arch"),
    ],
)
def test_refusals_name_the_cause(method, structure, words):
    with pytest.raises(sm.ModelError, match=words):
        method(structure)


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        ("SplitTheLoad", {"s": 4}, "N = −13 kN and M = 0 kN·m. The antisymmetric part gives only V = −8 kN"),
        ("SettleAndWarm", {"rise": -10, "warmer": 20}, "−35 (load) + 12.5 (movement of B) − 9 (heating) = −31.5"),
        ("SettleAndWarm", {"rise": -28}, "= 0 kN·m"),
        ("SettleAndWarm", {"rise": -28, "EI": 20}, "−35 (load) + 70"),
    ],
)
def test_captions_tell_the_truth(kind, values, words):
    assert words in repr(getattr(explorers, kind)().set(**values))


@pytest.mark.parametrize(("rise", "quoted"), [(4, 98), (1, 73)])
def test_the_tie_lowers_the_thrust_as_the_flat_arch_formula_says(rise, quoted):
    shown = float(repr(explorers.TieAndThrust().set(rise=rise)).split(" is ")[1].split()[0])
    assert round(shown) == quoted == round(100 / (1 + 15 * 4e4 / (8 * rise**2 * 2e5)))


def test_a_moment_dies_away_along_equal_spans():
    worked = three_moments(sm.beam(20, pin=0, roller=range(1, 21)).force(0.5, fy=-1))
    assert worked["M_D"] / worked["M_C"] == pytest.approx(math.sqrt(3) - 2)
