"""The practice problems, a file for each notebook. Answers come from the solver, and solutions from the hand."""
