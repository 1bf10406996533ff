# The middle cell of the published design, on the five classic rules with each loaded to about nine tenths.
name: A week of tight rules, 10 % blocked
horizon: 1w
replications: 1
calendar:
  days: [mon, tue, wed, thu, fri]
  shifts: ["06:00-14:00", "14:00-22:00"]
  breaks: ["10:00-10:30", "18:00-18:30"]
options:
  a: {ratio: 1/2, share: 46%}
  b: {ratio: 2/3, share: 59%}
  c: {ratio: 1/3, share: 30%}
  d: {ratio: 2/5, share: 35%}
  e: {ratio: 1/5, share: 17%}
orders: {generate: {cars_per_day: 400, days: 1}}
shops:
  body: {stations: 60, cycle: 54s}
  paint: {stations: 180, cycle: 55s}
  assembly: {stations: 140, cycle: 60s}
buffers:
  body_to_paint: {capacity: 40}
  paint_to_assembly: {capacity: 120}
disruptions: [{kind: blocking, rate: 10%, interval: 50}]
