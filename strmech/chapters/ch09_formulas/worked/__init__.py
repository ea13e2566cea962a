"""The worked solutions of chapter 9."""
