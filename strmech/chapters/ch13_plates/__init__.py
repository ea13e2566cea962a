"""Chapter 13: plates, the box block, concrete and fire."""
