"""The figures of chapter 9."""
