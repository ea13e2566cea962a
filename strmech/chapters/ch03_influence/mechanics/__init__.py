"""The calculations of chapter 3."""
