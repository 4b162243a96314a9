limits:
  memory: 256
  time_limit: 2.0
