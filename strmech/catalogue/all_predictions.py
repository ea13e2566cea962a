"""Every prediction. One is imported only when it is posed."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch02_statics.problems.predictions import (
        best_hinges,
        corner_tension,
        couple_jump,
        either_side,
        floor_beam_tension,
        load_on_the_last_span,
        substitute_bar,
        tip_of_the_beam,
        wind_on_a_portal,
        worst_position,
    )
    from strmech.chapters.ch04_trusses.problems.predictions import (
        centre_for_a_bottom_chord,
        deck_moves_to_the_top,
        flatter_top_chord,
        force_passes_a_diagonal,
        height_follows_the_moment,
        joint_after_the_support,
        load_on_a_main_joint,
        lower_roof,
        shorten_a_top_chord,
        two_tiers_and_a_vertical,
    )
else:
    import_on_first_use(globals())
