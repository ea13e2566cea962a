"""The practice problems of chapter 12."""
