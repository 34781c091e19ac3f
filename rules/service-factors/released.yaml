# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:04ef3a885c66614cd2e662e266f435bb96086a38a1cabc6b1000a988a90c4a0c
  1.1.0: sha256:4ae43f1e06cb58a1262714964f31d99b3deb92a32cb858d37bcc86c32bf315f4
