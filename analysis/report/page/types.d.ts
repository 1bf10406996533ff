// The data that analysis/report/*.cpp embed in the page. Times are seconds from the start of a run.

type Results = Experiment | Study;

interface Experiment {
  kind: "run" | "forecast" | "tune" | "score";
  version: string;
  command: string;
  commit?: string;
  /** Each file's checksum. */
  inputs?: Record<string, string>;
  /** That of the first case. */
  scenario: Scenario;
  /** The swept or tuned keys. */
  keys: string[];
  kpis: Kpi[];
  /** The variants of one point of a sweep stand together, the baseline first. */
  cases: Case[];
  /** The greatest delay in each bin but the last. */
  delayBinEnds: number[];
  tune?: Tune;
  actual?: Actual;
  forecast?: Forecast;
  decision?: Decision;
  enough?: Sizing[];
  /** The name of the KPI, or of the cost, in which the cases differ most tellingly. */
  leading_figure: string;
  /** The case to choose at each point that has one. */
  recommended: number[];
  /** By dotted key. */
  words: Record<string, Word>;
}

type Standing = "met" | "narrowly met" | "unknown" | "flattered" | "narrowly missed" | "missed";

/** As in summary.json. */
interface Sizing {
  key: string;
  by_targets: boolean;
  kpis: string[];
  /** The variants of one point stand together. */
  needs: Need[];
}

/** Its numbers are those of cases. */
interface Need {
  case: number | null;
  largest: number;
  leanest: boolean;
  narrow: boolean;
  lesser: number | null;
  fails: number | null;
  builds_less: boolean;
}

interface Word {
  label?: string;
  type?: "share" | "duration";
  choices?: [value: string, label: string][];
}

/** As in summary.json. */
interface Decision {
  case: number;
  against: number;
  against_today: boolean;
  urged: boolean;
  by: "violations_per_100" | "weighted_violations" | "cost_per_year" | "cost_per_car";
  better: string[];
  worse: string[];
  saving?: Estimate;
  /** Of the case with more capital. Null is never, or for an end also unknown. */
  payback_years?: { mean: number | null; low: number | null; high: number | null; case: number };
  price_ranges?: PriceRange[];
}

type PriceEnd = { price: number; case: number } | null;

interface PriceRange {
  name: string;
  price: number;
  least: PriceEnd;
  most: PriceEnd;
}

interface Costs {
  currency: string;
  perCar: Estimate;
  perYear: Estimate;
  timesAYear: number;
  /** For the counted time. */
  causes: [name: string, amount: Estimate][];
}

interface Scenario {
  seed: number;
  horizon: number;
  warmup: number;
  start?: string;
  calendar: Record<string, unknown>;
  options: Record<string, { ratio?: string; weight?: number; hard?: boolean }>;
  rules?: Record<string, { weight?: number; hard?: boolean }>;
  shops: Record<string, Record<string, unknown>>;
  buffers: Record<string, Record<string, unknown>>;
  disruptions: Record<string, unknown>[];
  parts?: Record<string, Record<string, unknown>>;
  policy: Record<string, unknown>;
  paint_policy?: Record<string, unknown>;
  [key: string]: unknown;
}

/** A stored value times `scale` is in `unit`. */
interface Measure {
  label: string;
  unit: string;
  scale: number;
  decimals: number;
}

interface Kpi extends Measure {
  name: string;
  group: string;
  meaning: string;
  better: "lower" | "higher" | "neither";
  headline: boolean;
  /** Of one that the page takes from a case's costs. */
  field?: "perYear" | "perCar";
}

/** There is no mean when every run failed, and no half of a 95 % interval from one run. */
type Estimate = [mean: number | null, half: number | null];

type Loss = [cause: string, launches: Estimate, supplier: string];

interface Case {
  variant: string;
  /** One for each of the experiment's keys. */
  settings: { value: unknown; typed: string }[];
  baseline: number;
  replications: number;
  bottleneck: string | null;
  /** To the first case's scenario; null takes a key away. */
  changes: Record<string, unknown>;
  /** These two are in the order of the experiment's KPIs. */
  kpis: Estimate[];
  differences?: Estimate[];
  /** The KPIs whose difference from the baseline is more than noise. */
  real?: string[];
  /** The KPIs that look better than they are, as the line stood still. */
  flattered?: string[];
  targets?: { kpi: string; limit: string; standing: Standing }[];
  /** The worst among the targets. */
  standing?: Standing;
  /** Release 1.0 stored neither. */
  takt_s?: number;
  working_s?: number;
  costs?: Costs;
  rules?: [name: string, violations: Estimate][];
  losses: Loss[];
  overloads?: [option: string, seconds: number][];
  /** Cars in each bin, over all runs. */
  delays?: number[];
  series?: [
    from: number, violations: number | null, throughput: number, buffer: number, blocks: number, down: number | null][];
  excerpt?: Excerpt;
  forecast?: { line_stops: Prospect; runs_out: Record<string, Prospect> };
}

/** The time is an ISO one. */
interface Prospect {
  chance: number;
  median: string | null;
}

/** By the forecast's times. */
interface Course {
  band: [low: number, median: number, high: number][];
  chosen?: number[];
}

/** As in summary.json. */
interface Forecast {
  case: number;
  today: number;
  times: number[];
  launches: Course;
  buffer: Course;
  stock: (Course & { name: string })[];
  actual: number[];
  list: [position: number, id: string, time: number][];
}

interface Tune {
  /** The KPI or key to make small or large; empty for a match. */
  objective: string;
  kpis: string[];
  fit?: { fits: boolean; kpis: Record<string, { actual: number; low: number; high: number; fits: boolean }> } | null;
  feasible: boolean;
  /** By key, the ends of a 95 % interval, as typed. */
  spans?: Record<string, [string, string]>;
  winning_case: number;
  confirmed_case: number;
  price_ranges?: PriceRange[];
  trials: { case: number; objective: number | null; feasible: boolean }[];
}

/** As in summary.json. */
interface Actual {
  file: string;
  kpis: Record<string, number>;
  delays: number[];
  days_are: "launched" | "planned";
  days: { day: string; [kpi: string]: string | number }[];
  options: {
    option: string; rule: string; cars: number; in_sequence: number | null; in_sequence_of_others: number | null;
    violations: number; overload_s: number;
  }[];
  rules?: { name: string; limit: string; hard: boolean; weight: number; violations: number; where: string }[];
  worst_stretch?: { rules: Rule[]; cars: Car[]; breaches: Breach[] };
  latest: {
    id: string; day: string; planned: number; position: number; delay: number; options: string[];
    delay_s?: number | null; time?: string;
  }[];
  worst_day?: string;
}

/** A week or a shift of a log, with its KPIs by name. */
interface Period {
  week: string;
  partial: boolean;
  missed_targets: string[];
  met_targets: string[];
  [more: string]: any;
}

/** What `takt score` adds to an `Actual`. Long lists are cut, and `all_` says how long they were. */
interface Review {
  targets: { kpi: string; limit: string; value: number }[];
  last_week: string | null;
  /** Those that the weeks have and the one run lacks. */
  clock_kpis: Kpi[];
  weeks: Period[];
  shifts: Period[];
  all_shifts: number;
  worst_shifts: string[];
  shortest_stop_s: number | null;
  stops: { from: string; until: string; week: string; working_s: number; lost_launches: number | null }[];
  all_stops: number;
  missing: { id: string; day: string; due: string | null }[];
  all_missing: number;
  suppliers: {
    supplier: string; cars: number; in_sequence: number | null; in_last_week: number | null; page: string;
    trucks: number | null; late_trucks: number;
  }[];
}

/** Null is later than the end of the run. */
type Moment = number | null;

/**
 * Its six times are those of entering and leaving body, paint and assembly. After them stands its body, but not in
 * results of release 1.0. Its position is 0 until it is launched.
 */
type Car = [id: string, planned: number, position: number, rules: number[], ...times: Moment[]];

/** The subject is a car's planned position, for a repair its body, and for a breakdown the index of a shop. */
type Episode = [subject: number, from: number, until: Moment, cause: string];

interface Rule {
  name: string;
  limit: string;
}

/** It is counted at the last of the `cars` in a row that the rule looks at. */
type Breach = [position: number, rule: number, violations: number, cars: number];

/** A stretch of one run, with every car that was in the plant during it. */
interface Excerpt {
  from: number;
  until: number;
  /** Assembly's working time in the stretch. */
  open: [from: number, until: number][];
  rules: Rule[];
  /** Of the cars as they were launched, and as they were planned. */
  breaches: Breach[];
  plannedBreaches: Breach[];
  /** Of the shops and the buffers between them, in the order in which a car meets them. */
  places: number[];
  /** False when there were too many cars to keep them all. */
  whole: boolean;
  cars: Car[];
  blocks: Episode[];
  breakdowns: Episode[];
  repairs: Episode[];
  /** Those of its cars before and after the stretch. Releases 1.0 and 1.1 did not keep them. */
  beyond?: { blocks: Episode[]; repairs: Episode[] };
  /** In a mix bank. A move is 0 to enter, 1 to go round and 2 to leave. */
  moves?: [time: number, buffer: number, body: number, move: number, lane: number][];
}

interface Study {
  kind: "study";
  version: string;
  command: string;
  seed: string;
  instances: string[];
  problems: number;
  windows: number[];
  alphas: number[];
  solvers: Solver[];
}

interface Solver {
  name: string;
  overall: SolverMeans;
  byWindow: SolverMeans[];
  /** By window, then by α; null where an interrupted study has no problem. */
  objectives: (number | null)[][];
}

interface SolverMeans {
  objective: number;
  gap: number;
  atBest: number;
  proved: number;
  seconds: number;
}

// What the scripts pass to each other.

type Content = Node | string | null | false | undefined;

interface Look {
  colour: string;
  shape: string;
  dash: number[];
}

interface ChartPoint {
  x: number;
  y: number | null;
  xHalf?: number;
  yHalf?: number;
  /** Written beside the point. */
  name?: string;
  tip?: string;
}

/** In pixels. */
type Box = Record<"left" | "right" | "top" | "bottom", number>;

// The part of Chart.js 3 that the page uses; Debian's package has no declarations.

interface ChartScale {
  ticks: { value: number }[];
  getPixelForValue(value: number): number;
}

declare class Chart {
  static defaults: any;
  static instances: Record<string, Chart>;
  constructor(canvas: HTMLCanvasElement, configuration: object);
  canvas: HTMLCanvasElement;
  ctx: CanvasRenderingContext2D;
  chartArea: Box;
  scales: { x: ChartScale; y: ChartScale };
  data: { datasets: { data: ChartPoint[]; borderColor: string }[] };
  resize(): void;
  destroy(): void;
}
