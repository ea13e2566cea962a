"""The figures of chapter 12."""
