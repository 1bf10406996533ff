# For `takt tune`: how small can the store before assembly be while the plant still makes 58 cars an hour?
name: The smallest store that serves
horizon: 4w
warmup: 2d
replications: 8

orders: {generate: {cars_per_day: 1400, days: 1}}

shops:
  body: {stations: 50, cycle: 50s, mtbf: 3h, mttr: 8min}
  paint: {stations: 160, cycle: 52s, mtbf: 4h, mttr: 15min}
  assembly: {stations: 120, cycle: 60s}

buffers:
  body_to_paint: {kind: fifo, capacity: 30}
  paint_to_assembly: {kind: store, capacity: 60}

disruptions:
  - {kind: blocking, rate: 5%, interval: 50}

policy: {kind: continue}

tune:
  vary: {buffers.paint_to_assembly.capacity: {from: 1, to: 120}}
  minimise: buffers.paint_to_assembly.capacity
  subject_to: {throughput_per_hour: ">= 58"}
  # To find the blocking rate that explains what you see on your line, write instead:
  #   vary: {disruptions.0.rate: {from: 1%, to: 30%}}
  #   match: {in_sequence: 88%}
