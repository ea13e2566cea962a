"""Chapter 12: damping and fatigue."""
