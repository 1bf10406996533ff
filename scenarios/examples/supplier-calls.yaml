# For `takt forecast`. At eight the supplier calls: the sunroofs will come at half past twelve.
name: The sunroofs are late
horizon: 2d          # for `takt run` alone
replications: 100

calendar: {days: [mon, tue], shifts: ["06:00-14:00"], breaks: ["10:00-10:30"]}

options:
  sunroof: {ratio: 1/3}
  hybrid: {ratio: 2/5}
  tow_bar: {ratio: 1/5}

orders: {file: orders.csv, plan: as-given}

shops:
  body: {stations: 4, cycle: 4min}
  paint: {stations: 8, cycle: 4min, rework: {rate: 10%, repair: 30min, places: 3}}
  assembly: {stations: 12, cycle: 5min, mtbf: 3h, mttr: 6min}

buffers:
  body_to_paint: {capacity: 5}
  paint_to_assembly: {capacity: 8}

parts:
  sunroof: {for: sunroof, stock: 30, deliveries: {every: 4h}}

policy: {kind: greedy, window: 5}

costs: {currency: EUR, each: {lost_launches: 1500}}

actual: {file: scans.csv}
now:
  time: "2026-03-02 08:00"
  for: 6h
  bodies: {file: bodies.csv}
  parts:
    sunroof: {stock: 2, trucks: [{at: "12:30", quantity: 30}]}

compare:
  as promised: {}
  special truck: {now.parts.sunroof.trucks.0.at: "10:30", costs.fixed: 4000}
