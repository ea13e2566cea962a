"""Vibration, damping and fatigue."""
