"""Stage 6: traces and rules as terminal text, JSON, HTML, PDF and Markdown."""
