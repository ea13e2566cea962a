"""Chapter 0: signs, and a first structure."""
