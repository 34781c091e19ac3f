# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:b0ac9037272685833d20befbbdad7c945ebff14c996c97e657e076c36b49dec5
  1.1.0: sha256:446ee84986643ad5ff96685d07c3b837a520c606d220935e787d691339ebae0d
