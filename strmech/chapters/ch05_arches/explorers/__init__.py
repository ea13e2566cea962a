"""The explorers of chapter 5."""
