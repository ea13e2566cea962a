"""What an instructor runs: handing out an assignment to a roster, and marking what comes back."""
