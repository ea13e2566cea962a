"""The explorers of chapter 4."""
