"""Chapter 8: the matrix stiffness method."""
