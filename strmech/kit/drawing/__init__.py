"""Pictures: one scene description, rendered as SVG for notebooks and by matplotlib for figures and files.

A picture is drawn on a `Canvas`, or on a `Sheet`, which is a canvas that knows a structure. `finish` turns the canvas
into a `Scene`, a list of shapes, which `svg` or `figure` renders. Start with `canvas.py`.

Two systems of coordinates are in use:

- A point of the model is a pair (x, y) in the model's unit of length, with y upward.
- A pixel is a complex number x + iy, with y downward. So is a direction on the page: `UP` is -1j. Multiplying a
  direction by -1j turns it 90° counter-clockwise as the reader sees it, and multiplying by 1j turns it clockwise.
  So `at + along * (a + b * 1j)` is `a` pixels ahead of `at` and `b` pixels to the right of that heading.

A colour is always the name of a role in `palette.PALETTE`, such as "ink" or "load".

Many thresholds lie just off a round number: 1.03 pixels rather than 1. Textbook structures have round dimensions, so a
round threshold would often be met exactly, and rounding error would draw different pictures on different machines.
"""
