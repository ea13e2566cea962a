"""The practice problems of chapter 4."""
