"""The explorers of chapter 8."""
