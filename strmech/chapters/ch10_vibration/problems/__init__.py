"""The practice problems of chapter 10."""
