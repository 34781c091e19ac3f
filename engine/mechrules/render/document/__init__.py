"""A document in no particular format, and its writers: HTML, Markdown and PDF."""
