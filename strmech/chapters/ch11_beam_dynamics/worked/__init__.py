"""The worked solutions of chapter 11."""
