"""The calculations of chapter 7."""
