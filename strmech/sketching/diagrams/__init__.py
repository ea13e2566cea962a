"""Diagrams and influence lines that a student sketches, marked by their shape."""
