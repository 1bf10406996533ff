# Rules as a plant states them: weights, a hard gap, a succession and a quota. The roof's station has measured work
# times, which its ratio only stands in for, so the last variant steers by the seconds themselves.
name: A plant's own rules
horizon: 4d
warmup: 1d
replications: 5
calendar:
  days: [mon, tue, wed, thu, fri]
  shifts: ["06:00-14:00", "14:00-22:00"]
options:
  roof: {ratio: 2/5, share: 30%, weight: 2, work: {with: 100s, without: 38s, length: 115s}}
  hybrid: {ratio: 1/2, share: 35%, work: {with: 80s, without: 46s, length: 90s}}
  v8: {min_gap: 4, share: 8%, hard: true, work: {with: 60s, without: 60s}}
  base: {share: 30%}
rules:
  breather: {cars: base, at_least: 1, in: 8}
  pearl: {cars: {colour: white}, not_after: {colour: red}}
  last_trucks: {cars: v8, at_most: 0, positions: -30..-1}
orders:
  generate: {cars_per_day: 480, days: 2, colours: {white: 30%, black: 55%, red: 15%}}
  steps: 300000
shops:
  body: {stations: 60, cycle: 54s}
  paint: {stations: 120, cycle: 55s}
  assembly: {stations: 140, cycle: 60s}
buffers:
  body_to_paint: {capacity: 40}
  paint_to_assembly: {capacity: 100}
disruptions:
  - {kind: blocking, rate: 10%, interval: 50}
compare:
  continue: {policy.kind: continue}
  by_rules: {policy.kind: rolling}
  by_seconds: {policy.kind: rolling, policy.overload_price: 2}
