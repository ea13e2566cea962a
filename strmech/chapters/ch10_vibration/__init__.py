"""Chapter 10: vibration of one mass."""
