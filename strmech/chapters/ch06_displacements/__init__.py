"""Chapter 6: displacements."""
