"""The practice problems of chapter 1."""
