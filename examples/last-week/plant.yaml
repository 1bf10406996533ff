# A made-up plant's last three weeks, for `takt score`. Only `orders` and `actual` are needed.
name: The weekly report
orders: {file: orders.csv}
actual: {file: scans/*.csv}
calendar:
  days: [mon, tue, wed, thu, fri]
  shifts: ["06:00-14:00", "14:00-22:00"]
  breaks: ["10:00-10:20", "18:00-18:20"]
shops: {assembly: {cycle: 20min}}
options:
  glass_roof: {ratio: 1/3, when: {Roof: glass}}
parts:
  glass_roof: {for: glass_roof, supplier: North Glass, deliveries: {file: trucks.csv}}
  leather_seat: {for: {Seats: leather}, supplier: South Seats, deliveries: {file: trucks.csv}}
targets: {in_sequence: ">= 95%", lost_launches: "<= 10"}
