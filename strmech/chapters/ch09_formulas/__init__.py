"""Chapter 9: exact answers, and formulas by induction."""
