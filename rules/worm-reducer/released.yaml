# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:f09715149e6d80c85ec38f42a607f8e53748e685dd5f3d70850130e1f57db585
