"""The matrix stiffness method as a textbook sets it out, with every matrix kept."""
