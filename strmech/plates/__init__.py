"""Thin rectangular plates, and the box that five of them make."""
