"""`python -m strmech` runs the command line."""

from strmech.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
