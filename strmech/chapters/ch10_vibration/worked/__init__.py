"""The worked solutions of chapter 10."""
