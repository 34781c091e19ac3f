method: unbalance-class
title: Gas turbine at a steady speed (annex B.1)
inputs:
  machine_type: gas_turbine
  operating_speed: 3000 rpm
  critical_speed: 2730 rpm
  damping_ratio: 0.04
