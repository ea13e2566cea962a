"""The practice problems of chapter 8."""
