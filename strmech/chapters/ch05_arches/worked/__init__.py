"""The worked solutions of chapter 5."""
