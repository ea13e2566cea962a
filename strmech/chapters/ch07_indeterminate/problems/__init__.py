"""The practice problems of chapter 7."""
