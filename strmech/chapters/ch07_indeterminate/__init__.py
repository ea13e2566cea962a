"""Chapter 7: statically indeterminate structures."""
