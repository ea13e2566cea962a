"""The worked solutions of chapter 13."""
