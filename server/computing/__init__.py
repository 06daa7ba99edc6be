"""What a published site computes: in the visitor's browser, and ahead of time at publishing."""
