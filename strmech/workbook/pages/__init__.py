"""The workbook as linked HTML pages, which need no kernel, no script and no network."""
