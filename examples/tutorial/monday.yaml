# All that `takt plan` needs to sequence one day of the tutorial's plant.
orders: {file: export.csv, columns: {id: VIN, day: Build date, colour: Paint}, when: {Build date: 02.03.2026}}
options:
  estate: {ratio: 1/3, when: {Body: Estate}}
  roof: {ratio: 1/4, when: {Options: {has: PAN}}}
rules:
  purge: {cars: {colour: White}, not_after: {colour: Red}, hard: true}
