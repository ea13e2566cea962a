"""The parts of a structure as data, and the file format that describes them."""
