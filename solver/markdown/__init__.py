"""What lessons and exercises share: a folder's files, their Markdown, and its pictures."""
