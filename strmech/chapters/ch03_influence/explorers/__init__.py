"""The explorers of chapter 3."""
