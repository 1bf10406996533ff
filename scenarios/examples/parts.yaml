# Late trucks stop the line. Do racks for more stock pay, or a larger buffer, or a resequencer? THE PRICES ARE MADE UP.
name: More stock, a larger buffer or resequencing? (made-up prices)
start: 2026-03-02
horizon: 3w
warmup: 1w           # so two weeks are counted, and the price of a key is for two weeks
replications: 8
calendar:
  days: [mon, tue, wed, thu, fri]
  shifts: ["06:00-14:00", "14:00-22:00"]
options:
  sunroof: {ratio: 1/3, share: 27%}
  hybrid: {ratio: 2/5, share: 33%}
  tow_bar: {ratio: 1/5, share: 15%}
orders: {generate: {cars_per_day: 960, days: 1}, steps: 300000}
shops:
  body: {stations: 50, cycle: 54s}
  paint: {stations: 160, cycle: 54s, mtbf: 8h, mttr: 10min}
  assembly: {stations: 120, cycle: 60s, mtbf: 12h, mttr: 1min}
buffers:
  body_to_paint: {capacity: 30}
  paint_to_assembly: {capacity: 40}
parts:
  glass_roof:
    for: sunroof
    supplier: North
    stock: 90
    deliveries: {every: 2h, lead: 3h, late: {rate: 25%, by: {exponential: 4h}}}
  battery:
    for: hybrid
    supplier: South
    stock: 140
    deliveries: {every: 4h, lead: 2h, late: {rate: 5%, by: {exponential: 2h}}}
  seat:
    supplier: South
    stock: 170
    deliveries: {every: 1h, lead: 1h, late: {rate: 3%, by: {exponential: 1h}}}
disruptions:
  - {kind: blocking, name: paint audit, rate: 3%, interval: 50}
policy: {kind: continue}
costs:
  currency: EUR
  years: 8
  each:
    lost_launches: 250           # a lost car is made up in overtime
    violations: 25               # a helper is called to the line
    parts.glass_roof.stock: 15   # a roof in stock, for two weeks
compare:
  today: {}
  racks: {parts.glass_roof.stock: 200, costs.capital: 2400000}
  buffer: {buffers.paint_to_assembly.capacity: 100, costs.capital: 6000000}
  resequencer: {policy.kind: rolling, policy.window: 20, costs.capital: 400000}
