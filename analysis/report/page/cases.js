// The cases of a run or a tuning, and the questions that the sections ask about them.
import { Clock } from "./clock.js";
import { moneyScale, roughTime } from "./format.js";
import { distinct, sortedBy } from "./lists.js";
import { lookAt, lookLegend, marked } from "./looks.js";
import { Words, differingKeys } from "./words.js";

/**
 * The cost of a year and of a car, which the page offers beside the KPIs.
 * @param {Case[]} all @returns {Kpi[]}
 */
function moneyKpis(all) {
  const costs = all.flatMap((each) => each.costs || []);
  if (costs.length < all.length || distinct(costs.map(({ currency }) => currency)).length > 1) {
    return [];
  }
  return /** @type {("perYear" | "perCar")[]} */ (["perYear", "perCar"]).map((field) => {
    const noun = field === "perYear" ? "year" : "car";
    const largest = Math.max(...costs.map((each) => Math.abs(Number(each[field][0]))));
    const [scale, size] = moneyScale(largest);
    return {
      name: `cost_per_${noun}`, label: `Cost of a ${noun}`, field, group: "Money", better: "lower", headline: false,
      meaning: "At the scenario's prices", unit: `${size} ${costs[0].currency}`.trim(), scale,
      decimals: largest * scale >= 200 ? 0 : largest * scale >= 10 ? 1 : 2,
    };
  });
}

export class Cases {
  /** @param {Experiment} results */
  constructor(results) {
    const { tune } = results;
    this.results = results;
    this.words = new Words(results);
    /** What the page calls the setting that a tuning ends with. */
    this.winner = tune && !tune.feasible ? "the nearest" : "the winner";
    const labels = this.variantLabels();
    /** Their `variant` is what the page calls them. */
    this.all = results.cases.map((each, id) => ({
      ...each, variant: !tune ? labels[id - each.baseline] : id === tune.confirmed_case ? this.winner
        : each.variant === "untuned" ? "as given" : "trial",
    }));
    /** For each variant, its name in the scenario. */
    this.names = new Map(this.all.map((each, id) => [each.variant, results.cases[id].variant]));
    this.keys = results.keys;
    this.kpis = results.kpis;
    this.measures = [...this.kpis, ...moneyKpis(this.all)];
    this.variants = distinct(this.all.map((each) => each.variant));
    /** For each key, its values as they were typed: numbers by their size, and then any others in the order given. */
    this.levels = this.keys.map((_, key) => distinct(sortedBy(this.all.map((each) => each.settings[key]),
      ({ value }) => (typeof value === "number" ? value : Infinity)).map(({ typed }) => typed)));
  }

  /** A variant that is named after its value of a key, as by --compare, gets that value's label. */
  variantLabels() {
    const point = this.results.cases.filter((each) => each.baseline === 0);
    const changes = differingKeys(point.map((each) => this.scenario(each)));
    const labels = point.map(({ variant }, at) => {
      const chosen = changes.find(({ values }) => values[at] === variant);
      if (chosen) {
        return this.words.choice(chosen.key, variant);
      }
      const bare = changes.length === 1 && point.every((each) => /^\d[\d.]*\s*(%|s|min|h|d|w)?$/.test(each.variant));
      return bare ? this.words.setting(changes[0].key, variant) : variant;
    });
    return distinct(labels).length === labels.length ? labels : point.map(({ variant }) => variant);
  }

  /** Whether money can be compared across the cases. */
  priced() {
    return this.measures.length > this.kpis.length;
  }

  /** The case that the answer is about. */
  chosen() {
    const { tune, decision } = this.results;
    const middle = this.all.find((each) => each.excerpt) || this.all[0];
    return this.all[tune ? tune.confirmed_case : decision ? decision.case : middle.baseline];
  }

  /** Cars an hour would hide what an extra shift builds. */
  outputKpi() {
    const stretches =
      distinct(this.all.map((each) => this.scenario(each)).map(({ horizon, warmup }) => horizon - warmup));
    const otherHours = distinct(this.all.map((each) => each.working_s)).length > 1;
    return this.kpi(otherHours && stretches.length === 1 ? "completed" : "throughput_per_hour");
  }

  /** Weighted, where the choice went by that. */
  overloadKpi() {
    const { decision } = this.results;
    return this.kpi(decision && decision.by === "weighted_violations" ? decision.by : "violations_per_100");
  }

  /** The one in which the cases differ most tellingly. */
  decisiveKpi() {
    return this.kpi(this.results.leading_figure) || this.outputKpi();
  }

  /**
   * The seconds from one launch to the next; 0 where release 1.0 left that unknown.
   * @param {Case} each
   */
  takt(each) {
    const { shops: { assembly = {} } = {} } = this.scenario(each); // a score needs no shops
    return each.takt_s || Number(Object(assembly).cycle) || 0;
  }

  /**
   * "About 52 min of work" for a delay, and nothing for any other KPI.
   * @param {Case} each @param {Kpi} kpi
   */
  asTime(each, kpi) {
    const seconds = Number(this.estimate(each, kpi)[0]) * this.takt(each);
    return ["max_delay", "mean_displacement"].includes(kpi.name) && seconds >= 6
      ? `About ${roughTime(seconds)} of work` : "";
  }

  /** @param {Case} each */
  clock(each) {
    return new Clock(this.scenario(each).start);
  }

  /** @param {string} variant */
  marked(variant) {
    return marked(variant, this.look(variant), this.names.get(variant));
  }

  /** @param {string} name */
  kpi(name) {
    return /** @type {Kpi} */ (this.measures.find((kpi) => kpi.name === name));
  }

  /** @param {Case} each @param {Kpi} kpi */
  estimate(each, kpi) {
    return kpi.field && each.costs ? each.costs[kpi.field] : each.kpis[this.kpis.indexOf(kpi)];
  }

  /**
   * In the unit that the page shows.
   * @param {Case} each @param {Kpi} kpi
   */
  plotted(each, kpi) {
    const [mean, half] = this.estimate(each, kpi);
    return { y: mean === null ? null : mean * kpi.scale, yHalf: (half || 0) * kpi.scale };
  }

  /**
   * Whether any case has more than none of it.
   * @param {Kpi} kpi
   */
  occurs(kpi) {
    return this.all.some((each) => this.estimate(each, kpi)[0]);
  }

  /**
   * Whether the figure looks better than it is, as the line stood still.
   * @param {Case} each @param {Kpi} kpi
   */
  flattered(each, kpi) {
    return (each.flattered || []).includes(kpi.name);
  }

  /**
   * Where a chart of money may stop, so that a case that costs many times the least does not flatten all the others.
   * @param {Kpi} kpi @param {Case[]} some
   */
  ceiling(kpi, some) {
    const amounts = sortedBy(some.flatMap((each) => this.plotted(each, kpi).y || []), Number);
    const top = Math.max(1.5 * amounts[0], 1.25 * amounts[Math.floor(amounts.length / 2)]);
    return kpi.group === "Money" && amounts[0] > 0 && amounts[amounts.length - 1] > 2 * top ? top : Infinity;
  }

  /** Those that have a target. */
  targetKpis() {
    return (this.all[0].targets || []).flatMap(({ kpi }) => this.kpi(kpi) || []);
  }

  /** The few KPIs that sum a case up. */
  keyKpis() {
    const third = this.priced() ? this.decisiveKpi() : this.kpi("mean_displacement");
    return [this.outputKpi(), this.overloadKpi(), third, this.kpi("in_sequence")].filter((kpi) => this.occurs(kpi));
  }

  /**
   * A lone variant is no baseline, and gets a colour. What is no variant is grey.
   * @param {string} variant
   */
  look(variant) {
    return lookAt(this.variants.length === 1 ? 1 : Math.max(0, this.variants.indexOf(variant)));
  }

  /** @param {Case[]} some @param {[Element, string][]} more */
  legend(some, ...more) {
    return lookLegend(distinct(some.map((each) => each.variant)), (variant) => this.look(variant), ...more);
  }

  /**
   * "5% of cars blocked, 60 places in the buffer before assembly"
   * @param {Case} each
   */
  settingsText(each) {
    return this.keys.map((key, at) => this.words.setting(key, each.settings[at].typed)).join(", ");
  }

  /** @param {Case} each */
  label(each) {
    return [this.variants.length > 1 && each.variant, this.settingsText(each)].filter(Boolean).join(", ");
  }

  /** @param {Case} each */
  scenario(each) {
    const entries = Object.entries({ ...this.results.scenario, ...each.changes });
    return /** @type {Scenario} */ (Object.fromEntries(entries.filter(([, value]) => value !== null)));
  }

  /**
   * The variants at one point of a sweep.
   * @param {string[]} typed a value for each key
   */
  at(typed) {
    return this.all.filter((each) => each.settings.every((setting, key) => setting.typed === typed[key]));
  }

  /** The cases that the page opens with: the chosen one, and the other variants at its point of a sweep. */
  featured() {
    const { baseline } = this.chosen();
    return this.all.filter((each) => each.baseline === baseline);
  }

  /** Those that the replay can show. The close-up sets those of one point side by side. */
  excerpted() {
    return (this.results.tune ? this.featured() : this.all).filter((each) => each.excerpt);
  }

  /**
   * The chosen variant first, and then the cheapest or the least overloaded.
   * @param {Case[]} some
   */
  ranked(some) {
    const kpi = this.priced() ? this.decisiveKpi() : this.overloadKpi();
    const { variant } = this.chosen();
    return sortedBy(some, (each) => {
      const [mean] = this.estimate(each, kpi);
      return mean === null ? Infinity : each.variant === variant ? -Infinity : mean;
    });
  }

  /**
   * As many variants as one chart can tell apart: the baseline and the best of the rest.
   * @param {Case[]} point
   */
  fewOf(point) {
    const best = this.ranked(point.slice(1)).slice(0, 5);
    return point.filter((each) => each.replications > 0 && (each === point[0] || best.includes(each)));
  }

  /**
   * Says which cases a section shows, unless it shows all.
   * @param {Case[]} some
   */
  whichText(some) {
    const { tune } = this.results;
    const place = this.keys.length > 0 ? ` ${tune ? `For ${this.winner},` : "At"} ${this.settingsText(some[0])}.` : "";
    const part = !tune && some.length < this.variants.length;
    return place + (part ? ` Of the ${this.variants.length} variants, ${some.length} are shown.` : "");
  }
}
