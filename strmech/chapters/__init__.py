"""One package for each chapter of the workbook. A chapter may use the earlier ones, as its reader does."""
