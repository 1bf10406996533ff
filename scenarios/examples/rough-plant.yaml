# A plant where everything goes wrong: lines break down, paint purges and rejects bodies, and two suppliers are late.
name: Breakdowns, rework and shortages
horizon: 3w
warmup: 1w
replications: 8

calendar:
  days: [mon, tue, wed, thu, fri]
  shifts: ["06:00-14:00", "14:00-22:00"]
  breaks: ["09:45-10:15", "17:45-18:15"]

options:
  sunroof: {ratio: 1/3, share: 27%}
  hybrid: {ratio: 2/5, share: 33%, work: {with: 92s, without: 40s, length: 128s}}   # a station as it was timed
  tow_bar: {ratio: 1/5, share: 15%}

orders:
  generate: {cars_per_day: 850, days: 3, colours: {white: 35%, black: 30%, silver: 20%, blue: 15%}}

shops:
  body:
    sections:        # lines in series, with no buffer between them
      - {stations: 20, cycle: 50s, mtbf: 4h, mttr: 5min}               # a bare mtbf or mttr is an exponential mean
      - {stations: 35, cycle: 50s, mtbf: {weibull: {shape: 1.5, scale: 3h}}, mttr: {triangular: [2min, 4min, 12min]}}
  paint:
    stations: 160
    cycle: 48s
    purge: 12s       # lost at each change of colour ...
    batch_limit: 12  # ... and after twelve cars of one colour
    rework: {rate: 8%, repair: {lognormal: {mean: 35min, sd: 15min}}, places: 8, repaint: false}
    calendar:        # the ovens run through the breaks
      days: [mon, tue, wed, thu, fri]
      shifts: ["06:00-22:00"]
  assembly: {stations: 120, cycle: 60s, mtbf: 2h, mttr: 3min}

buffers:
  body_to_paint: {kind: fifo, capacity: 50}
  paint_to_assembly: {kind: store, capacity: 110}

disruptions:
  - {kind: blocking, rate: 3%, interval: 50}
  # Eight sunroofs are at the line when deliveries stop. Then every body that needs one waits.
  - {kind: shortage, option: sunroof, every: {exponential: 12h}, lasts: {uniform: [40min, 90min]}, stock: 8}
  # Two tow bars in three can be taken from another supplier.
  - {kind: shortage, option: tow_bar, every: {exponential: 20h}, lasts: 2h, substitute: 67%}

compare:
  continue: {policy.kind: continue}
  greedy: {policy.kind: greedy, policy.window: 10}
  rolling: {policy.kind: rolling}
