"""What the web server, the rooms and the workers all use."""
