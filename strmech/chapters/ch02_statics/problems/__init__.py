"""The practice problems of chapter 2."""
