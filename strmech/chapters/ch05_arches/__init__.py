"""Chapter 5: three-hinged arches."""
