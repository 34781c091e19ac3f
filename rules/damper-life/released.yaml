# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:b0ac9037272685833d20befbbdad7c945ebff14c996c97e657e076c36b49dec5
  1.1.0: sha256:5f8f43f51a193fd4171fa9c2053d1c8b6ab4ebf646f1d7b28fb48f1f9c2ba000
