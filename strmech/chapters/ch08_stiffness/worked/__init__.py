"""The worked solutions of chapter 8."""
