"""What every explorer is made of: controls, a picture that can be dragged, and a caption."""
