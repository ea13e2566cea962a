"""Problems on waves and modes along a rod, and on frequency under an axial force."""

from strmech.chapters.ch11_beam_dynamics.figures import rod_picture
from strmech.chapters.ch11_beam_dynamics.mechanics import rods
from strmech.chapters.ch11_beam_dynamics.mechanics.krylov_ends import frequencies
from strmech.chapters.ch11_beam_dynamics.mechanics.standard_spans import one_span
from strmech.core.text import frac, number
from strmech.kit.problems.parts import force
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem


@problem("Natural frequencies of a rod")
def rod_frequencies(dice: Dice) -> Question:
    length, (material, E, density) = dice.whole(6, 24), dice.pick((("steel", 200, 7800), ("concrete", 35, 2400)))
    rod = rods.Rod(length, EA=E * 1e9, mass=density)
    first, second = rod.frequencies(2)
    half = Slip(2 * first, "That fits half a wave into the rod. With one end free, a quarter of a wave fits.")
    even = Slip(
        2 * first,
        "Twice the first frequency would put a node of the mode at the free end. "
        "Only the odd multiples are natural frequencies.",
    )
    parts = [
        Part("c", "Speed of a wave", rod.speed, "m/s", "c = √(E/ρ), with E in Pa."),
        Part("omega_1", "First circular frequency", first, "rad/s", "N = 0 at the free end: cos(ωl/c) = 0.", [half]),
        Part("omega_2", "Second circular frequency", second, "rad/s", "Take the cosine's next zero.", [even]),
    ]
    solution = explained(
        ("The speed depends on the material alone.", f"c = √(E/ρ) = √({E}×10⁹/{density}) = {number(rod.speed)} m/s"),
        (
            "At the free end N = 0, which requires cos(ωl/c) = 0. "
            "So ωl/c is π/2 in the first mode, and 3π/2 in the second.",
            f"ω₁ = {frac('π·c', '2·l')} = {frac(f'π·{number(rod.speed)}', f'2·{length}')} = {number(first)} rad/s",
            f"ω₂ = 3·ω₁ = 3·{number(first)} = {number(second)} rad/s",
        ),
    )
    statement = f"A {material} rod, with E = {E} GPa and ρ = {density} kg/m³, vibrates along its axis."
    return Question(statement, lambda: rod_picture(f"{length} m", ""), parts, lambda: [solution])


@problem("A rod under a harmonic axial force")
def shaken_rod(dice: Dice) -> Question:
    length, F, theta = dice.pick((16, 20, 24)), dice.whole(20, 80, 10), dice.whole(140, 200, 20)
    rod, kl = rods.Rod(length, EA=4e6, mass=0.25), theta * length / 4000
    N, u = rod.forced(theta, 0, force=F).N, 1000 * rod.forced(theta, length, force=F).u
    static = "That is the static value. The rod's inertia adds to the force."
    parts = [
        force("N", "Amplitude of N at the fixed end", N, "N = F·cos kx/cos kl, with k = θ/c.", [Slip(F, static)]),
        Part(
            "u",
            "Displacement amplitude at the free end",
            u,
            "mm",
            "u = F·tan kl/(EA·k).",
            [Slip(F * length / 4000, static)],
        ),
    ]
    solution = explained(
        (
            "Find the wave speed c, and from it the wave number k.",
            "c = √(EA/m) = √(4×10⁶/0.25) = 4000 m/s",
            f"k = θ/c = {theta}/4000 = {number(theta / 4000)} 1/m",
            f"k·l = {number(theta / 4000)}·{length} = {number(kl)}",
        ),
        (
            "The end conditions are u = 0 at the fixed end, x = 0, and N = F at the free end. They give N = "
            "F·cos kx/cos kl, and u follows from N = EA·du/dx.",
            f"N(0) = {frac('F', 'cos kl')} = {frac(str(F), f'cos {number(kl)}')} = {number(N)} kN",
            f"u(l) = {frac('F·tan kl', 'EA·k')} = {frac(f'{F}·tan {number(kl)}', f'4×10⁶·{number(theta / 4000)}')} m = "
            f"{number(u)} mm",
        ),
    )
    statement = f"The rod has EA = 4×10⁶ kN and m = 0.25 t/m. The force varies as sin θt, with θ = {theta} rad/s."
    return Question(statement, lambda: rod_picture(f"{length} m", f"{F} kN"), parts, lambda: [solution])


@problem("A reflected wave in a pile")
def pile_echo(dice: Dice) -> Question:
    length, speed = dice.whole(10, 24), dice.pick((3200, 4000))
    time = 2000 * length / speed
    one_way = Slip(2.0 * length, "That is the whole path. The pulse travels to the lower end and back.")
    kept = Slip(
        "compression", "A fixed end would keep the sign. At a free end, the reflected wave must cancel the force."
    )
    parts = [
        Part("l", "Length of the pile", float(length), "m", "The pulse travels at c, there and back.", [one_way]),
        Part(
            "echo", "The reflected wave is", "tension", "", "N = 0 at a free end.", [kept], ("compression", "tension")
        ),
    ]
    solution = explained(
        (
            "In the time t the pulse travels the length twice, at the speed c.",
            f"l = c·t/2 = {speed}·{time / 1000:g}/2 = {length} m",
        ),
        ("The lower end carries no force, so the reflected wave has the opposite sign to the pulse: it is tension.",),
    )
    statement = (
        f"A pile stands in soil so soft that its lower end is free. "
        f"A hammer impact on its top sends a pulse of compression along it "
        f"at {speed} m/s, and the reflected wave returns after {time:g} ms."
    )
    return Question(statement, lambda: rod_picture("l", "", fixed=False), parts, lambda: [solution])


@problem("How much does the strut carry?")
def strut_by_ear(dice: Dice) -> Question:
    length, EI, mass = dice.whole(4, 8), dice.whole(1000, 3000, 250), dice.pick((0.03, 0.04, 0.05))
    free = frequencies("simple", length=length, EI=EI, mass=mass)[0]
    heard, critical = round(free * dice.pick((0.6, 0.7, 0.8))), rods.buckling_load("simple", length=length, EI=EI)
    push = critical * (1 - (heard / free) ** 2)
    second = rods.bending_frequencies("simple", length=length, EI=EI, mass=mass, N=-push)[1]
    linear = Slip(critical * (1 - heard / free), "It is ω², not ω, that falls linearly with the force.")
    alike = Slip(
        4.0 * heard,
        "That lowers every frequency in the same ratio. The second mode has a buckling load four times as large.",
    )
    parts = [
        Part("omega_0", "First frequency with no axial force", free, "rad/s", "ω = (π/l)²·√(EI/m)."),
        Part(
            "F", "Magnitude of the compressive force", push, "kN", "ω² = ω₀²·(1 − F/F₁), with F₁ = π²EI/l².", [linear]
        ),
        Part("omega_2", "Second frequency under that force", second, "rad/s", "F₂ = 4·F₁.", [alike]),
    ]
    solution = explained(
        (
            "Find the first frequency with no axial force.",
            f"ω₀ = (π/l)²·√(EI/m) = (π/{length})²·√({EI}/{mass:g}) = {number(free)} rad/s",
        ),
        (
            "Under a compression F, ω² = ω₀²·(1 − F/F₁), where F₁ is the buckling load. Solve this for F.",
            f"F₁ = π²·EI/l² = π²·{EI}/{length}² = {number(critical)} kN",
            f"F = F₁·(1 − ω²/ω₀²) = {number(critical)}·(1 − {heard}²/{number(free)}²) = {number(push)} kN",
        ),
        (
            "The second mode has four times the frequency with no axial force, and four times the buckling load.",
            f"ω₂ = 4·ω₀·√(1 − F/(4·F₁)) = 4·{number(free)}·√(1 − {number(push)}/(4·{number(critical)})) = "
            f"{number(second)} rad/s",
        ),
    )
    statement = (
        f"A strut in compression has EI = {EI} kN·m² and m = {mass:g} t/m. "
        f"After a light impact, it vibrates at {heard} rad/s."
    )
    return Question(statement, one_span("simple", length).picture, parts, lambda: [solution])
