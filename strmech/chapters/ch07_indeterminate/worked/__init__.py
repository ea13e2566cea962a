"""The worked solutions of chapter 7."""
