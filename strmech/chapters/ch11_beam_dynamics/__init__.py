"""Chapter 11: beams and frames with distributed mass."""
