"""The practice problems of chapter 6."""
