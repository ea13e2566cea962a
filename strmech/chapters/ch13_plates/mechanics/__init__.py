"""The calculations of chapter 13."""
