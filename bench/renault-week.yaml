# A three-shift plant with every kind of trouble, for a day of Renault's orders. bench/run.py supplies `orders`.
name: A week of Renault orders in a rough plant
horizon: 1w
replications: 1
calendar:
  days: [mon, tue, wed, thu, fri]
  shifts: ["05:30-13:00", "13:00-20:30", "20:30-04:00"]
  breaks: ["09:00-09:30", "17:00-17:30", "00:30-01:00"]
shops:
  body: {sections: [{stations: 80, cycle: 52s, mtbf: 2h, mttr: 6min}]}
  paint:
    sections: [{stations: 240, cycle: 52s, mtbf: 6h, mttr: 12min}]
    purge: 5s
    batch_limit: 10
    rework: {places: 20, rate: 10%, repair: {lognormal: {mean: 45min, sd: 20min}}}
  assembly: {sections: [{stations: 180, cycle: 60s, mtbf: 90min, mttr: 2min}]}
buffers:
  body_to_paint: {capacity: 60}
  paint_to_assembly: {capacity: 150}
disruptions:
  - {kind: blocking, interval: 50, rate: 5%}
  - {kind: shortage, option: HPRC4, stock: 5, lasts: 45min, every: {exponential: 20h}}
