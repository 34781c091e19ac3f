# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:04ef3a885c66614cd2e662e266f435bb96086a38a1cabc6b1000a988a90c4a0c
  1.1.0: sha256:606f300e9b76c5082e91a7fc186858bbf45749c78be7108d9f3195fbf19e164d
