"""Pictures: one scene description, rendered as SVG for notebooks and by matplotlib for figures and files."""
