# A resequencer is only as good as the orders that its buffer can deliver. Four buffers of one size, at three rates of
# blocking, with a paint shop that sends rejected bodies round again.
name: Which buffer before assembly?
horizon: 8d
warmup: 1d
replications: 6

options:
  sunroof: {ratio: 1/3, share: 27%}
  hybrid: {ratio: 2/5, share: 33%}
  tow_bar: {ratio: 1/5, share: 15%}

orders: {generate: {cars_per_day: 1400, days: 2}}

shops:
  body: {stations: 50, cycle: 53s}
  paint: {stations: 60, cycle: 52s, rework: {rate: 2%, repair: 20min, places: 4, repaint: true}}
  assembly: {stations: 120, cycle: 60s}

buffers:
  body_to_paint: {kind: fifo, capacity: 30}
  paint_to_assembly: {capacity: 60, lanes: 10, tables: 12}   # each kind reads the keys that it needs

disruptions:
  - {kind: blocking, rate: 5%, interval: 30}

policy: {kind: rolling, window: 40, width: 30}

compare:
  fifo: {buffers.paint_to_assembly.kind: fifo}           # only the oldest body can leave
  mix_bank: {buffers.paint_to_assembly.kind: mix_bank}   # the head of each lane
  pull_off: {buffers.paint_to_assembly.kind: pull_off}   # the oldest, or one from a side table
  store: {buffers.paint_to_assembly.kind: store}         # any body
sweep:
  disruptions.0.rate: [2%, 5%, 10%]
