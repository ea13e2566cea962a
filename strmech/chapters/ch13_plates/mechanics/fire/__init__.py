"""Concrete in fire: temperatures, thermal moments and resistance time. For teaching, not for design."""
