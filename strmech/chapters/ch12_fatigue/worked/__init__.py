"""The worked solutions of chapter 12."""
