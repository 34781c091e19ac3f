# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:855824a29ea3a21d8a41860e900bacde8acfe5cec0d1a320436235291af9ed73
  1.1.0: sha256:b20045b480c91b9d7620c5e56d23ba793b4d8e9bef97d5338713e3fdb15414ad
