"""A student's progress: the record in their workbook folder, and what it says about each problem."""
