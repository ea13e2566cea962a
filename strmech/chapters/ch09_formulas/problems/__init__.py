"""The practice problems of chapter 9."""
