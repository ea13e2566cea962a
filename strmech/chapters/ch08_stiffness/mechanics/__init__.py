"""The calculations of chapter 8."""
