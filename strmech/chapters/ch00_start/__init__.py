"""Chapter 0: how to use the workbook."""
