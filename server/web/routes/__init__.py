"""The HTTP routes. docs/reference/protocol.md describes them."""
