# A planner's own files: two days of orders, and the log of what was missing on those days.
name: Our orders, with last week's missing parts
horizon: 2d
warmup: 0
replications: 1      # nothing here is random, so one run says it all

calendar: {days: [mon, tue], shifts: ["06:00-14:00"], breaks: ["10:00-10:30"]}

options:             # each needs a column in orders.csv
  sunroof: {ratio: 1/3}
  hybrid: {ratio: 2/5}
  tow_bar: {ratio: 1/5}

orders: {file: orders.csv, plan: optimise}

shops:
  body: {stations: 4, cycle: 2min}
  paint: {stations: 8, cycle: 2min}
  assembly: {stations: 12, cycle: 5min}

buffers:
  body_to_paint: {kind: fifo, capacity: 5}
  paint_to_assembly: {kind: store, capacity: 25}

disruptions:
  - {kind: replay, file: missing-parts.csv}

policy: {window: 12}

compare:
  continue: {policy.kind: continue}
  exact: {policy.kind: exact}
  rolling: {policy.kind: rolling, policy.freeze: 2, policy.max_delay: 25}
