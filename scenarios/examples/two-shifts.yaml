# A two-shift plant in which one car in ten waits for a part. How much overload does resequencing save, and what does
# it cost in stability?
name: Two shifts, one car in ten blocked
seed: 1
horizon: 2w          # calendar time, the warm-up included; the units are s, min, h, d and w
warmup: 1w           # nothing is counted before this; `auto` finds it with a pilot run
replications: 8      # or {precision: 2%, of: violations_per_100, max: 200}

calendar:            # leave it out to work round the clock; a shop may have its own
  days: [mon, tue, wed, thu, fri]
  shifts: ["06:00-14:00", "14:00-22:00"]
  breaks: ["09:45-10:15", "17:45-18:15"]

options:             # a ratio of 1/3 allows one car in any three in a row
  sunroof: {ratio: 1/3, share: 27%}
  hybrid: {ratio: 2/5, share: 33%}
  four_wheel_drive: {ratio: 1/2, share: 42%}
  tow_bar: {ratio: 1/5, share: 15%}

orders:
  generate: {cars_per_day: 900, days: 5}   # made up from the shares; for your own orders write `file: orders.csv`
  plan: optimise                           # or as-given

shops:               # paced lines; a duration may be random, such as {uniform: [50s, 56s]}
  body: {stations: 50, cycle: 53s}
  paint: {stations: 160, cycle: 55s}
  assembly: {stations: 120, cycle: 60s}

buffers:             # fifo, store, mix_bank (with lanes) or pull_off (with tables)
  body_to_paint: {kind: fifo, capacity: 30}
  paint_to_assembly: {kind: store, capacity: 110}

disruptions:         # in each interval of 50 planned cars, about five wait until the interval has passed
  - {kind: blocking, rate: 10%, interval: 50}

policy: {kind: vns, alpha: 0.5, window: 50}

compare:             # each variant sets some keys; the first is the baseline
  continue: {policy.kind: continue}   # released cars go first, and the rest stays as planned
  vns: {policy.kind: vns}             # resequence at each event, by variable neighbourhood search
  rolling: {policy.kind: rolling}     # resequence with a price on every car that loses its turn
