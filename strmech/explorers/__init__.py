"""Live pictures for the chapters. Each is a few controls and a function from their values to a scene."""

from strmech.explorers.arch_shapes import BeamMinusThrust, FindTheAxis
from strmech.explorers.arch_stresses import CurvedBar, ResultantAndCore, WorstArchLoad, ZeroPoint
from strmech.explorers.base import Explorer, View, choice, slider, switch
from strmech.explorers.beam_dynamics import (
    EachSectionItsFactor,
    JointStiffness,
    RootsAndShapes,
    ShakeTheSpan,
    TowardsBuckling,
    WaveInRod,
)
from strmech.explorers.boxes import ShareTheMoment, SweepBySweep
from strmech.explorers.concrete import BendTheStrip, SoftenTheSlab, ThreeControlPoints
from strmech.explorers.damping import LoopAndDecay, ResonanceBand
from strmech.explorers.decks import ReadTheDeck
from strmech.explorers.displacement_causes import CrankedBar, HeatAndSettle, SwapTheLoads, WhichStrain
from strmech.explorers.displacements import MultiplyDiagrams, UnitLoadProbe
from strmech.explorers.fatigue import BreakTheSpecimen, CycleAndLimit, RainflowStack, TrainToYears
from strmech.explorers.fire import RaceOfCriteria, RoomOnFire, ScrubTheFire
from strmech.explorers.force_method import CloseTheGap, PickTheRedundants, SinkTheProp, StifferTakesMore
from strmech.explorers.hinged import SlideHinges, Storeys
from strmech.explorers.induction import JaggedSag, LockTheRecurrence
from strmech.explorers.influence_lines import ReleaseAndLift, TraceTheLine
from strmech.explorers.influence_trains import BuildTheEnvelope, ChaseTheMaximum, DriveTheTrain
from strmech.explorers.kinematic_method import CutAndPush, IdleSubstitute
from strmech.explorers.kinematics import AddHinges, CutLinks, FlattenDyad, ThreeLinks
from strmech.explorers.lattice import OddOrEven, RoundTheJoints
from strmech.explorers.plates import AddTheWaves, HoldTheEdges
from strmech.explorers.schemes import SmallDisplacements, Supports
from strmech.explorers.sections import Cut, LoadOnBeam, LoadShapes
from strmech.explorers.shortcuts import SettleAndWarm, SplitTheLoad, TieAndThrust
from strmech.explorers.stiffness_assembly import LightUpK, Renumber
from strmech.explorers.stiffness_elements import ElementBench, TurnElement
from strmech.explorers.trusses import BarInfluence, CutTruss, JointByJoint, PeelSubTrusses, TrussAndBeam
from strmech.explorers.vibration import DropTheWeight, MotorOnBeam, PullAndRelease, PulseLength, StartTheMotor

__all__ = [
    "AddHinges",
    "AddTheWaves",
    "BarInfluence",
    "BeamMinusThrust",
    "BendTheStrip",
    "BreakTheSpecimen",
    "BuildTheEnvelope",
    "ChaseTheMaximum",
    "CloseTheGap",
    "CrankedBar",
    "CurvedBar",
    "Cut",
    "CutAndPush",
    "CutLinks",
    "CutTruss",
    "CycleAndLimit",
    "DriveTheTrain",
    "DropTheWeight",
    "EachSectionItsFactor",
    "ElementBench",
    "Explorer",
    "FindTheAxis",
    "FlattenDyad",
    "HeatAndSettle",
    "HoldTheEdges",
    "IdleSubstitute",
    "JaggedSag",
    "JointByJoint",
    "JointStiffness",
    "LightUpK",
    "LoadOnBeam",
    "LoadShapes",
    "LockTheRecurrence",
    "LoopAndDecay",
    "MotorOnBeam",
    "MultiplyDiagrams",
    "OddOrEven",
    "PeelSubTrusses",
    "PickTheRedundants",
    "PullAndRelease",
    "PulseLength",
    "RaceOfCriteria",
    "RainflowStack",
    "ReadTheDeck",
    "ReleaseAndLift",
    "Renumber",
    "ResonanceBand",
    "ResultantAndCore",
    "RoomOnFire",
    "RootsAndShapes",
    "RoundTheJoints",
    "ScrubTheFire",
    "SettleAndWarm",
    "ShakeTheSpan",
    "ShareTheMoment",
    "SinkTheProp",
    "SlideHinges",
    "SmallDisplacements",
    "SoftenTheSlab",
    "SplitTheLoad",
    "StartTheMotor",
    "StifferTakesMore",
    "Storeys",
    "Supports",
    "SwapTheLoads",
    "SweepBySweep",
    "ThreeControlPoints",
    "ThreeLinks",
    "TieAndThrust",
    "TowardsBuckling",
    "TraceTheLine",
    "TrainToYears",
    "TrussAndBeam",
    "TurnElement",
    "UnitLoadProbe",
    "View",
    "WaveInRod",
    "WhichStrain",
    "WorstArchLoad",
    "ZeroPoint",
    "choice",
    "slider",
    "switch",
]
