"""The calculations of chapter 2."""
