"""The practice problems of chapter 13."""
