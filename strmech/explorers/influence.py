"""Explorers of influence lines and moving loads."""

from strmech.explorers.influence_lines import ReleaseAndLift, TraceTheLine
from strmech.explorers.influence_trains import BuildTheEnvelope, ChaseTheMaximum, DriveTheTrain

__all__ = ["BuildTheEnvelope", "ChaseTheMaximum", "DriveTheTrain", "ReleaseAndLift", "TraceTheLine"]
