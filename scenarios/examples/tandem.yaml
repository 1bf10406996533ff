# Three machines with exponential cycles and four places between them. Queueing theory knows the answer: the line's
# Markov chain gives 48.449 cars an hour.
name: A textbook tandem line
horizon: 20w
warmup: 1d
replications: 10

orders: {generate: {cars_per_day: 1000, days: 1}, plan: as-given}

shops:
  body: &machine {stations: 1, cycle: {exponential: 1min}}
  paint: *machine
  assembly: *machine

buffers:
  body_to_paint: {kind: fifo, capacity: 4}
  paint_to_assembly: {kind: fifo, capacity: 4}

policy: {kind: continue}
