"""The web server: the app, its HTTP routes and its socket events."""
