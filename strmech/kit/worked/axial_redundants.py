"""What a hand method says of a straight beam that is held along its axis more than once."""

from collections.abc import Sequence

from strmech.core.model.loads import Load, Misfit, NodeLoad, SupportMovement, Temperature
from strmech.core.structure import Structure
from strmech.core.text import join_names
from strmech.kit.free_bodies.assembly import Assembly
from strmech.kit.free_bodies.axial import ALONG_SLOPE, axial_actions, axial_redundants, zero_axial_redundants
from strmech.kit.worked.steps import Step

USE_THE_FORCE_METHOD = "Use the force method, worked.force_method.solve(structure)."


def assembly_without_zero_redundants(structure: Structure, groups: Sequence[Sequence[str]] | None = None) -> Assembly:
    """The structure taken apart, with no unknown for an axial redundant that is zero."""
    return Assembly(structure, groups, zero_axial_redundants(structure))


def zero_redundant_steps(assembly: Assembly) -> list[Step]:
    """The step that sets the axial redundants of a beam to zero, or no step if it has none that are."""
    redundants = assembly.zero_redundants
    if not redundants:
        return []
    nodes = join_names(dict.fromkeys(link.node or "" for link in redundants))
    subject = f"redundant at {nodes} is" if len(redundants) == 1 else f"redundants at {nodes} are"
    text = f"No load acts along the beam, so the axial {subject} zero"
    if any(link.kind == ALONG_SLOPE for link in redundants):
        text += ", and the reaction there is along the axis n, perpendicular to the beam"
    left_out = [reaction.symbol for reaction in assembly.reactions if reaction.link in redundants]
    formulas = (" = ".join([*left_out, "0"]),) if left_out else ()
    return [Step(text + ".", formulas)]


def why_not_zero(structure: Structure) -> str:
    """The sentence that names what acts along a beam with an axial redundant. It is empty in any other case."""
    if not axial_redundants(structure):
        return ""
    causes = list(dict.fromkeys(_describe(load) for load in axial_actions(structure)))
    if not causes:
        return ""
    verb = "acts" if len(causes) == 1 else "act"
    return f"An axial redundant cannot be taken as zero, because {join_names(causes, 3)} {verb} along the beam."


def _describe(load: Load) -> str:
    if isinstance(load, NodeLoad):
        return f"the load at {load.node}"
    if isinstance(load, SupportMovement):
        return f"the movement of support {load.support}"
    if isinstance(load, Temperature):
        return f"the change of temperature in {load.member}"
    if isinstance(load, Misfit):
        return f"the misfit of {load.member}"
    return f"the load on {load.member}"


def axial_redundants_sentence(structure: Structure) -> str:
    """For a beam with no axial load: a sentence, after a space, that disposes of its axial redundants, if any."""
    count = len(axial_redundants(structure))
    if not count:
        return ""
    if count == 1:
        return " With no axial load, the axial redundant is zero."
    return " With no axial load, the axial redundants are zero."
