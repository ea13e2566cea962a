"""Kinematic analysis, the static solver, diagrams and influence lines."""
