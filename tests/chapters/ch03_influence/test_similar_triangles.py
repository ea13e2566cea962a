"""Ordinates that are derived by similar triangles equal those of the general solver."""

import pytest
from pytest import approx

import strmech as sm
from strmech.chapters.ch03_influence.worked.similar_triangles import applies_to, derive_ordinates
from strmech.worked import influence

BEAMS = [
    sm.beam(13, pin=2, roller=10),
    sm.beam(4, fixed=0),
    sm.beam(4, fixed=4),
    sm.beam(8, fixed=0, hinge=2, roller=6),
    sm.beam(12, pin=0, roller=(6, 12), hinge=6),
    sm.beam(17, pin=1, roller=(5, 11, 16), hinge=(6, 10)),
    sm.beam(15, pin=0, roller=(4, 9, 14), hinge=(5, 10)),
    sm.beam(15, pin=1, roller=(6, 11, 15), hinge=(5, 10)),
]


def lines_of(beam):
    for node, support in beam.supports.items():
        yield beam.influence_line("fy", node=node)
        if support.type == "fixed":
            yield beam.influence_line("m", node=node)
    for name, member in beam.members.items():
        for share in (0, 0.3, 1):
            for quantity in "VM":
                yield beam.influence_line(quantity, member=name, at=share * member.length)


@pytest.mark.parametrize("beam", BEAMS)
def test_the_derived_ordinates_make_up_the_whole_influence_line(beam):
    for line in lines_of(beam):
        assert applies_to(line)
        ordinates = {place: s for derived in derive_ordinates(line) for place, s in derived.ordinates.items()}
        for (part, z), s in ordinates.items():
            assert s == approx(line.function.before(z) if z == part.end else line.function(z), abs=1e-9), line.name
        parts = {part for part, _ in ordinates}
        area = sum((ordinates[p, p.start] + ordinates[p, p.end]) / 2 * (p.end - p.start) for p in parts)
        assert area == approx(line.area(), abs=1e-9), line.name


def test_the_solution_derives_the_peak_and_the_ordinate_at_the_hinge():
    text = repr(influence.kinematic(sm.beam(12, pin=0, roller=(6, 12), hinge=8), "M", at=2))
    assert "2·4/(2 + 4) = 1.333" in text and "s(8) = −1.333·2/4 = −0.6667" in text
