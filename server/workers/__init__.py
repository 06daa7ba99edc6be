"""Worker processes, so that no search can freeze the server."""
