"""The practice problems of chapter 3."""
