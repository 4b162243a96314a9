validation: default
validator_flags: float_tolerance 1e-9
limits:
  memory: 256
  # The time limit is derived from the accepted submission, which takes about 0.1 s.
  time_multiplier: 20
