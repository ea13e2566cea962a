"""The problems, assignments and hand methods of all the chapters, found by name."""
