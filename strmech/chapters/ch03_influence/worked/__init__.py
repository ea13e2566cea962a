"""The worked solutions of chapter 3."""
