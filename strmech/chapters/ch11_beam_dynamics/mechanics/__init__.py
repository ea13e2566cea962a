"""The calculations of chapter 11."""
