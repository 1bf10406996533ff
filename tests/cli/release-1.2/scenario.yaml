# Its results/, forecast/ and score/ stand for the folders that users have from release 1.2. Never write them again.
name: Results of release 1.2
start: 2026-03-02
timezone: Europe/Berlin
horizon: 5h
warmup: 1h
replications: 2
options:
  sunroof: {min_gap: 2, weight: 2}
rules:
  purge: {cars: {colour: white}, not_after: {colour: red}, hard: true}
orders: {file: orders.csv, plan: as-given}
shops:
  body: {stations: 2, cycle: 4min}
  paint: {stations: 2, cycle: 4min, mtbf: 2h, mttr: 5min}
  assembly: {stations: 3, cycle: 5min}
buffers:
  body_to_paint: {capacity: 3}
  paint_to_assembly: {capacity: 8}
parts:
  glass: {for: sunroof, supplier: North, stock: 4, deliveries: {every: 1h, lead: 30min, late: {rate: 30%, by: 40min}}}
actual: {file: scans.csv}
now: {time: "2026-03-02 01:00", for: 2h}
targets: {in_sequence: ">= 90%"}
costs: {currency: EUR, years: 8, each: {violations: 20, lost_launches: 900}}   # made up
compare:
  today: {policy.kind: continue}
  racks: {policy.kind: continue, parts.glass.stock: 9, costs.capital: 50000}
