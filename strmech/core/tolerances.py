"""Every tolerance and size limit. Tolerances are relative to the scale named beside them."""

SAME_POINT = 1e-9
"""Two positions are one, relative to the length of the member or the size of the structure."""

PAST_THE_END = 1e-6
"""A position may overshoot its member by this share of the length and still mean the far end."""

ON_CURVE = 1e-3
"""A node may miss its curve by this share of the member's chord, since people type rounded coordinates."""

RANK = 1e-10
"""A motion that strains the links by less than this share of its own size is free."""

NEARLY_DEGENERATE = 20.0
"""A scheme in which a unit load can cause a link force above this gets a warning."""

CONVERGED = 1e-10
"""Refinement of a solution stops when its last correction is below this share of it."""

ROUNDING = 1e-13
"""A computed value below this share of the largest of its kind is rounding error, and is given as 0."""

SOLVED = 1e-12
"""The same, for a value that comes from solving a system of equations."""

CANCELLED = 1e-11
"""A sum below this share of the sizes of its terms is rounding error: the terms cancel."""

CHAINED = 1e-9
"""The same as `ROUNDING`, at the end of a hand method whose steps subtract nearly equal numbers."""

NEGLIGIBLE = 1e-8
"""A force or motion below this share of the largest plays no part in a hand method or a check."""

SMALLEST_NUMBER = 1e-30
LARGEST_NUMBER = 1e30
"""Lengths, stiffnesses and loads within these bounds cannot overflow in any formula."""

MAX_MEMBERS = 250_000
MAX_NODES = 500_000
MAX_LOADS = 1_000_000
MAX_AXLES = 2_000
MAX_FILE_BYTES = 64 * 2**20

MAX_HAND_MEMBERS = 150
"""Worked solutions and the formation story are for structures that a person could follow."""

MAX_DENSE_LINKS = 3_000
"""The equilibrium matrix and the self-stress states are dense arrays."""

MAX_FORMULA_LENGTH = 1_000
MAX_FORMULA_DEPTH = 30
MAX_FORMULA_DEGREE = 40

MAX_EXACT_MEMBERS = 1_200
MAX_EXACT_REDUNDANTS = 60
MAX_EXACT_TERMS = 3_000
"""No polynomial in an exact solution may have more terms."""

MAX_EXACT_WORK = 30_000_000
"""What one question to an exact solution may cost, in products of two terms. It is counted, not timed."""
