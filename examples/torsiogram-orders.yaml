method: torsiogram-orders
title: A synthesised torsiogram at 335 rpm
inputs:
  record: data/torsiogram-335.csv
  speed: 335 rpm
