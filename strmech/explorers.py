"""Interactive pictures for the chapters. Each is a few controls and a function from their values to a scene."""

from typing import TYPE_CHECKING

from strmech.core.lazy import import_on_first_use

if TYPE_CHECKING:
    from strmech.chapters.ch00_start.explorers import PersonOnPlank
    from strmech.chapters.ch01_kinematics.explorers.kinematics import AddHinges, CutLinks, FlattenDyad, ThreeLinks
    from strmech.chapters.ch01_kinematics.explorers.reactions import LeverArm, LoadResultant, MomentCentre
    from strmech.chapters.ch01_kinematics.explorers.schemes import SmallDisplacements, Supports
    from strmech.chapters.ch02_statics.explorers.hinged import SlideHinges, Storeys
    from strmech.chapters.ch02_statics.explorers.kinematic_method import CutAndPush, IdleSubstitute
    from strmech.chapters.ch02_statics.explorers.sections import Cut, LoadOnBeam, LoadShapes
    from strmech.chapters.ch03_influence.explorers.envelopes import BuildTheEnvelope, PatternLoading, WheelAndEnvelope
    from strmech.chapters.ch03_influence.explorers.fixed_loads import LoadTheLine, SlideTheCrane, ThroughFloorBeams
    from strmech.chapters.ch03_influence.explorers.influence_lines import ReleaseAndLift, TraceTheLine
    from strmech.chapters.ch03_influence.explorers.influence_trains import ChaseTheMaximum, DriveTheTrain
    from strmech.chapters.ch04_trusses.explorers.fixed_loads import (
        ChordSlope,
        CutTruss,
        JointByJoint,
        LoadOnTruss,
        RoofHeight,
        TrussAndBeam,
    )
    from strmech.chapters.ch04_trusses.explorers.moving_loads import BarInfluence, PeelSubTrusses
    from strmech.chapters.ch05_arches.explorers.arch_forces import ArchLineTerms, ArchReactions, ArchThrustLine
    from strmech.chapters.ch05_arches.explorers.arch_shapes import BeamMinusThrust, FindTheAxis
    from strmech.chapters.ch05_arches.explorers.arch_stresses import (
        CurvedBar,
        ResultantAndCore,
        WorstArchLoad,
        ZeroPoint,
    )
    from strmech.chapters.ch06_displacements.explorers.displacement_causes import (
        CrankedBar,
        HeatAndSettle,
        SwapTheLoads,
        WhichStrain,
    )
    from strmech.chapters.ch06_displacements.explorers.displacements import MultiplyDiagrams, UnitLoadProbe
    from strmech.chapters.ch07_indeterminate.explorers.force_method import (
        CloseTheGap,
        PickTheRedundants,
        SinkTheProp,
        StifferTakesMore,
    )
    from strmech.chapters.ch07_indeterminate.explorers.shortcuts import SettleAndWarm, SplitTheLoad, TieAndThrust
    from strmech.chapters.ch08_stiffness.explorers.decks import ReadTheDeck
    from strmech.chapters.ch08_stiffness.explorers.stiffness_assembly import LightUpK, Renumber
    from strmech.chapters.ch08_stiffness.explorers.stiffness_elements import ElementBench, TurnElement
    from strmech.chapters.ch09_formulas.explorers.induction import JaggedSag, LockTheRecurrence
    from strmech.chapters.ch09_formulas.explorers.lattice import OddOrEven, RoundTheJoints
    from strmech.chapters.ch10_vibration.explorers import (
        DropTheWeight,
        MotorOnBeam,
        PullAndRelease,
        PulseLength,
        StartTheMotor,
    )
    from strmech.chapters.ch11_beam_dynamics.explorers import (
        EachSectionItsFactor,
        JointStiffness,
        RootsAndShapes,
        ShakeTheSpan,
        TowardsBuckling,
        WaveInRod,
    )
    from strmech.chapters.ch12_fatigue.explorers.damping import LoopAndDecay, ResonanceBand
    from strmech.chapters.ch12_fatigue.explorers.fatigue import (
        BreakTheSpecimen,
        CycleAndLimit,
        RainflowStack,
        TrainToYears,
    )
    from strmech.chapters.ch13_plates.explorers.boxes import ShareTheMoment, SweepBySweep
    from strmech.chapters.ch13_plates.explorers.concrete import BendTheStrip, SoftenTheSlab, ThreeControlPoints
    from strmech.chapters.ch13_plates.explorers.fire import RaceOfCriteria, RoomOnFire, ScrubTheFire
    from strmech.chapters.ch13_plates.explorers.plates import AddTheWaves, HoldTheEdges
    from strmech.kit.explorers.base import Explorer, View, choice, slider, switch
else:
    import_on_first_use(globals())

__all__ = [
    "AddHinges",
    "AddTheWaves",
    "ArchLineTerms",
    "ArchReactions",
    "ArchThrustLine",
    "BarInfluence",
    "BeamMinusThrust",
    "BendTheStrip",
    "BreakTheSpecimen",
    "BuildTheEnvelope",
    "ChaseTheMaximum",
    "ChordSlope",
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
    "LeverArm",
    "LightUpK",
    "LoadOnBeam",
    "LoadOnTruss",
    "LoadResultant",
    "LoadShapes",
    "LoadTheLine",
    "LockTheRecurrence",
    "LoopAndDecay",
    "MomentCentre",
    "MotorOnBeam",
    "MultiplyDiagrams",
    "OddOrEven",
    "PatternLoading",
    "PeelSubTrusses",
    "PersonOnPlank",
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
    "RoofHeight",
    "RoomOnFire",
    "RootsAndShapes",
    "RoundTheJoints",
    "ScrubTheFire",
    "SettleAndWarm",
    "ShakeTheSpan",
    "ShareTheMoment",
    "SinkTheProp",
    "SlideHinges",
    "SlideTheCrane",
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
    "ThroughFloorBeams",
    "TieAndThrust",
    "TowardsBuckling",
    "TraceTheLine",
    "TrainToYears",
    "TrussAndBeam",
    "TurnElement",
    "UnitLoadProbe",
    "View",
    "WaveInRod",
    "WheelAndEnvelope",
    "WhichStrain",
    "WorstArchLoad",
    "ZeroPoint",
    "choice",
    "slider",
    "switch",
]
