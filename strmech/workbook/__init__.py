"""The workbook on a student's disk: copying it there, opening it, and saving it."""
