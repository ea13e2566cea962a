"""The worked solutions of chapter 2."""
