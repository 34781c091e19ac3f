# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:94c34ed01862abb58edfecabc35c45a0c816e9e51fb46740aebed75b53bf25c9
  1.1.0: sha256:a56a1319c915e6539e4b6399d802fa6f999196bda1a350c5591254293963b52c
