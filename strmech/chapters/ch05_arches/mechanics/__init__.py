"""The calculations of chapter 5."""
