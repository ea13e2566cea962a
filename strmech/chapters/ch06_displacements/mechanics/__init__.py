"""The calculations of chapter 6."""
