"""Chapter 2: statically determinate beams and frames."""
