# Overload against stability: the policies, and some prices, on five rules that are each loaded to about nine tenths.
name: Overload against stability
horizon: 8d
warmup: 1d
replications: 6

calendar: {days: [mon, tue, wed, thu, fri], shifts: ["06:00-21:00"]}

options:
  air_conditioning: {ratio: 2/3, share: 59%}
  automatic: {ratio: 1/2, share: 46%}
  hybrid: {ratio: 2/5, share: 35%}
  sunroof: {ratio: 1/3, share: 30%}
  tow_bar: {ratio: 1/5, share: 17%}

orders: {generate: {cars_per_day: 900, days: 1}}

shops:
  body: {stations: 50, cycle: 53s}
  paint: {stations: 160, cycle: 55s}
  assembly: {stations: 120, cycle: 60s}

buffers:
  body_to_paint: {capacity: 30}
  paint_to_assembly: {capacity: 120}

disruptions: [{kind: blocking, rate: 10%, interval: 50}]

compare:
  continue: {policy.kind: continue}
  greedy: {policy.kind: greedy}
  vns: {policy.kind: vns}
  rolling: {policy.kind: rolling}
  no turn price: {policy: {kind: rolling, price: 10, turn_price: 0}}
  steady: {policy: {kind: rolling, price: 30, turn_price: 25}}
  smooth: {policy: {kind: rolling, price: 100, turn_price: 15}}
  prompt: {policy: {kind: rolling, max_delay: 60, freeze: 5}}
