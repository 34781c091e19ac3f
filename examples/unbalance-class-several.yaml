method: unbalance-class
title: Fan between two critical speeds
inputs:
  machine_type: fan
  speed_min: 1200 rpm
  speed_max: 1480 rpm
  critical_speeds:
    - {critical_speed: 900 rpm, damping_ratio: 0.03}
    - {critical_speed: 1700 rpm, q_factor: 10}
