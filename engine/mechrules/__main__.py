"""`python -m mechrules` is the `mechrules` command."""

from mechrules.cli.main import main

main()
