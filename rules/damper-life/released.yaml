# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:b0ac9037272685833d20befbbdad7c945ebff14c996c97e657e076c36b49dec5
