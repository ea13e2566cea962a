"""The explorers of chapter 2."""
