"""Mohr's integral, and the rules for multiplying diagrams."""

import random

import pytest
import random_frames as frames
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from random_frames import curved_frame

import strmech as sm
from strmech.chapters.ch06_displacements.mechanics import mohr
from strmech.chapters.ch06_displacements.mechanics.multiplying import RULES, multiply, product_line, term_line
from strmech.core.statics.solver import solve
from strmech.core.text import plain


def assert_every_rule_gives_the_displacement(structure, rng):
    name = rng.choice(list(structure.members))
    at = rng.uniform(0.1, 0.9) * structure.members[name].length
    result = solve(structure)
    real, unit = mohr.ForceState.of(result), mohr.ForceState.of(solve(structure.unloaded().force(name, at=at, fy=1)))
    pieces = mohr.products(structure, real, unit)
    terms = [
        term_line(term)[1] for term in mohr.spring_terms(structure, real, unit) + mohr.imposed_terms(structure, unit)
    ]
    for rule in RULES:
        values = [product_line(structure, piece, rule)[1] for piece in pieces] + terms
        assert sum(values) == approx(result.deflection(name, at).uy, abs=1e-9 * sum(map(abs, values)) + 1e-13)
    assert mohr.elastic_work(structure, real * 2 + unit, unit) == approx(
        2 * mohr.elastic_work(structure, real, unit) + mohr.elastic_work(structure, unit, unit), rel=1e-8, abs=1e-12
    )


@given(st.integers(0, 10**6))
def test_the_integral_gives_the_displacement_of_any_frame(seed):
    assert_every_rule_gives_the_displacement(sm.Structure.from_dict(frames.stable_frame(seed)), random.Random(seed))


@settings(max_examples=8)
@given(st.integers(0, 10**6))
def test_and_of_curved_members(seed):
    assert_every_rule_gives_the_displacement(curved_frame(seed)[0], random.Random(seed))


@pytest.mark.parametrize(
    ("rule", "formula"),
    [
        ("simpson", "4/6·((−24)·(−4) + 4·(−6)·(−2) + 0·0)"),
        ("trapezoid", "4/6·(2·(−24)·(−4)) + 3·4³/12·(−2)"),
        ("vereshchagin", "(1/2·(−24)·4)·(−2.667) + (3·4³/12)·(−2)"),
    ],
)
def test_each_rule_writes_its_own_formula_for_a_cantilever(rule, formula):
    bare = sm.beam(4, fixed=0)
    (piece,) = mohr.products(
        bare, *(mohr.ForceState.of(s.solve()) for s in (bare.distributed(qy=-3), bare.force(4, fy=-1)))
    )
    found = multiply(piece, rule)
    assert (found.rule, plain(found.formula), found.value) == (rule, formula, approx(3 * 4**4 / 8))
