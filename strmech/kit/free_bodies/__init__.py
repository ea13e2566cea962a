"""A structure taken apart into free bodies, and their equations of equilibrium."""
