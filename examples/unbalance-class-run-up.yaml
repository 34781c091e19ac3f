method: unbalance-class
title: Gas turbine in a quick run-up (annex B.3)
inputs:
  machine_type: gas_turbine
  speed_min: 1000 rpm
  speed_max: 30000 rpm
  run_up_time: 1.161 s
  critical_speed: 2730 rpm
  damping_ratio: 0.04
