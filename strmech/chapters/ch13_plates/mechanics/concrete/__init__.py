"""Nonlinear concrete: its stress-strain law, the layered section, and the plate whose rigidity varies."""
