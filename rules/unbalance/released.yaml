# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:902325c14b5bcba97b705c09e269692d8ff757395dd1b503e7cf516f2ce82def
  1.1.0: sha256:d8e1c98c8da71db9803078ed0f1d0be9fb6d94473d35c158e45bf80b06118be1
