# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:902325c14b5bcba97b705c09e269692d8ff757395dd1b503e7cf516f2ce82def
