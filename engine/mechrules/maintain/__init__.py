"""Tools for those who edit rule files."""
