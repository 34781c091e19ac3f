# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:902325c14b5bcba97b705c09e269692d8ff757395dd1b503e7cf516f2ce82def
  1.1.0: sha256:f727027e3b3f6df89a24c3402ef7bc916ad539115da0e270f475ac09ad8466be
