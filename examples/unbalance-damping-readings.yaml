method: unbalance-damping
title: Q factor from two readings (annex C)
inputs:
  critical_speed: 3000 rpm
  speed_45: 2710 rpm
