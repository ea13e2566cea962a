"""Chapter 3: influence lines and moving loads."""
