"""The worked solutions of chapter 6."""
