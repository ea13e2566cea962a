"""The explorers of chapter 13."""
