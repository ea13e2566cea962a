"""The calculations of chapter 12."""
