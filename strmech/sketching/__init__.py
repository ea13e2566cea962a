"""Drawing by hand: the sketchpad, and diagrams that get marked."""
