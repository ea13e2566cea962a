"""The problem type, with its marking, its widget and its answer sheets."""
