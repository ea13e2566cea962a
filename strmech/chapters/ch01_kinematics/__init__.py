"""Chapter 1: structural models and kinematic analysis."""
