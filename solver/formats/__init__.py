"""Reading and writing text, and the limits on what is read."""
