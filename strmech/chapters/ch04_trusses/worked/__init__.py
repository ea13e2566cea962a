"""The worked solutions of chapter 4."""
