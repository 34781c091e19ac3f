# Written by `mechrules release`. A version listed here must not change.
format: 1
released:
  1.0.0: sha256:94c34ed01862abb58edfecabc35c45a0c816e9e51fb46740aebed75b53bf25c9
  1.1.0: sha256:215f143f7c7467f1998a5caba843c83d9eee709cdbb53b3f69a9423e85e4710d
