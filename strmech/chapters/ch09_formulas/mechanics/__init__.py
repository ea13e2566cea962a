"""The calculations of chapter 9."""
