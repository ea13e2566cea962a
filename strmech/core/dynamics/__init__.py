"""Natural modes and harmonic motion of any plane structure, by exact dynamic stiffness."""
