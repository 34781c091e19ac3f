# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:bed4536886021310991c84c97f3603f504a71f0e1147bc123cec5cd0c3ec9d54
