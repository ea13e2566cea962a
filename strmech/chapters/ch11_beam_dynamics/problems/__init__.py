"""The practice problems of chapter 11."""
