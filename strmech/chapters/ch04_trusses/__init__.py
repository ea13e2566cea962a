"""Chapter 4: trusses."""
