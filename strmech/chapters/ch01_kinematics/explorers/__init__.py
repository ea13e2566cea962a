"""The explorers of chapter 1."""
