# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:855824a29ea3a21d8a41860e900bacde8acfe5cec0d1a320436235291af9ed73
  1.1.0: sha256:ac199bf025ad8d7ff30f6a315ac6295b72e1fcc84fd02b7246eb9bf30df46e4a
