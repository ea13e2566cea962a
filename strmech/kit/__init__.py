"""What every chapter teaches with: scenes, worked steps, explorers and problems."""
