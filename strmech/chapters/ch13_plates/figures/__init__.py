"""The figures of chapter 13."""
