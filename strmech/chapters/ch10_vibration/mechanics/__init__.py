"""The calculations of chapter 10."""
