"""An instructor's assignment from a model file: reading it, drawing its variants, and posing them."""
