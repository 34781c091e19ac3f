method: worm-reducer
title: Conveyor drive
inputs:
  output_torque: 400 N*m
  input_speed: 1500 rpm
  output_speed: 47 rpm
  load_character: uniform
  hours_per_day: 14
  starts_per_hour: 12
  ambient_temperature: 30 °C
  lubricant: synthetic
  elastic_input: yes
  elastic_output: yes
  worm_position: wheel_shaft_vertical
  service_life: 10000 h
