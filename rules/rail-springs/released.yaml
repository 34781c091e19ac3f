# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:855824a29ea3a21d8a41860e900bacde8acfe5cec0d1a320436235291af9ed73
