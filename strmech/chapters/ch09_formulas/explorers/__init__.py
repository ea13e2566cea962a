"""The explorers of chapter 9."""
