"""The calculations of chapter 4."""
