"""Worked solutions: their steps, their pages, and the statics by hand that most chapters use."""
