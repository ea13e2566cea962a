"""Worked solutions in symbols. The steps are those of the numeric ones, written from exact states."""
