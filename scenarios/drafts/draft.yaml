# A draft for an order export. Every line that says "guess" is takt's, and needs checking against your plant.
name: {name}

orders:
  file: {file}
{reading}  plan: as-given     # the file's order is the plan; with `optimise` takt plans each day itself

# What the file has to offer, with the share of the cars that carry it. Each rule is a guess: the strictest that this
# share would allow with some room to spare. Keep the options that load a station, and give them their real rules.
options:{options}

{start}horizon: {weeks}w          # calendar time, the warm-up included; the orders repeat if they run out
warmup: {warmup}
replications: 8

calendar:            # guess
  days: [{weekdays}]
  shifts: ["06:00-14:00", "14:00-22:00"]
  breaks: ["10:00-10:30", "18:00-18:30"]

shops:               # guess: a plant that builds {cars_per_day} cars in these shifts
  body: {{stations: 40, cycle: {body_cycle}s}}
  paint: {{stations: 90, cycle: {paint_cycle}s}}
  assembly: {{stations: 100, cycle: {takt}s}}

buffers:             # guess; fifo, store, mix_bank (with lanes) or pull_off (with tables)
  body_to_paint: {{kind: fifo, capacity: 20}}
  paint_to_assembly: {{kind: store, capacity: 120}}

disruptions:         # guess; `takt tune` can fit it to the actual sequence
  - {{kind: blocking, rate: 5%, interval: 50}}
# - {{kind: replay, file: incidents.csv, columns: {{from: Start, minutes: Minutes, option: Part}}}}

# actual: {{file: launched.csv, columns: {{id: VIN, time: Scanned at}}}}   # for `takt score`, `tune` and `forecast`
# tune: {{match: actual, vary: {{disruptions.0.rate: {{from: 1%, to: 30%}}, disruptions.0.interval: {{from: 5, to: 100}}}}}}

# For `takt forecast`: a part, with the option that takes it, and where the plant stands.
# parts: {{roof: {{for: OPTION, stock: 100, deliveries: {{every: 4h}}}}}}
# now: {{time: "2026-03-02 08:00", parts: {{roof: {{stock: 10, trucks: [{{at: "11:00", quantity: 100}}]}}}}}}

policy: {{kind: continue}}

compare:             # the first variant is the baseline
  continue: {{policy.kind: continue}}   # released cars go first, and the rest stays as planned
  rolling: {{policy.kind: rolling}}     # resequence with a price on every car that loses its turn
