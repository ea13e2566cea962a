"""The explorers of chapter 12."""
