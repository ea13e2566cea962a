"""The practice problems of chapter 5."""
