// A plant's words for a scenario's keys and values. The key itself goes into a tooltip.
import { html } from "./dom.js";
import { capitalised, fixed, hour, uncapitalised } from "./format.js";
import { distinct } from "./lists.js";

/** Their parts have names that stand on their own. */
const plainHolders = ["shops", "buffers", "options", "parts"];

/** @param {unknown} value @returns {value is Record<string, unknown>} */
export function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * Each dotted key with its value. A list of plain values stays one value.
 * @param {unknown} value @param {string} path @returns {[string, unknown][]}
 */
export function leavesOf(value, path = "") {
  if (!isRecord(value) && !(Array.isArray(value) && value.some(isRecord))) {
    return [[path, value]];
  }
  return Object.entries(value).flatMap(([name, part]) => leavesOf(part, path ? `${path}.${name}` : name));
}

/**
 * The keys that do not have the same value in all these scenarios.
 * @param {Scenario[]} scenarios
 */
export function differingKeys(scenarios) {
  const maps = scenarios.map((scenario) => new Map(leavesOf(scenario)));
  return distinct(maps.flatMap((map) => [...map.keys()])).map((key) =>
    ({ key, values: maps.map((map) => map.get(key)) }))
    .filter(({ values }) => distinct(values.map((value) => JSON.stringify(value))).length > 1);
}

/** @param {number} seconds */
function shortDuration(seconds) {
  /** @type {[number, string]} */
  const [size, unit] = seconds >= 2 * hour ? [hour, "h"] : seconds >= 180 ? [60, "min"] : [1, "s"];
  return `${Number((seconds / size).toPrecision(3))}\u00a0${unit}`;
}

export class Words {
  /** @param {Experiment} results */
  constructor({ words, kpis, scenario }) {
    this.words = new Map(Object.entries(words));
    this.kpis = new Map(kpis.map((kpi) => [kpi.name, kpi.label]));
    this.scenario = scenario;
  }

  /**
   * Of the last part of a key alone: "Capacity".
   * @param {string} key
   */
  label(key) {
    return (this.words.get(key) || {}).label || key.replace(/.*\./, "").replace(/_/g, " ");
  }

  /**
   * The name of what holds a key, and the labels from there down. The name is empty where the labels say enough.
   * @param {string} key @returns {[string, string]}
   */
  holderAndRest(key) {
    const steps = key.split(".");
    const depth = plainHolders.includes(steps[0]) || steps[0] === "disruptions" ? 2 : 1;
    const holder = steps.slice(0, depth).join(".");
    const labels = steps.slice(depth).map((_, at) => steps.slice(0, depth + at + 1).join("."))
      .filter((part) => part !== `${holder}.kind`).map((part) => uncapitalised(this.label(part)));
    const rest = labels.filter((label, at) => !labels.slice(at + 1).some((later) => later.includes(label))).join(", ");
    if (steps[0] !== "disruptions" || steps.length === 1) {
      return [this.label(holder), rest];
    }
    const twins = this.scenario.disruptions.filter((each) => steps[2] in each).length > 1;
    const { name = `Disruption ${Number(steps[1]) + 1}` } = this.scenario.disruptions[Number(steps[1])] || {};
    return [twins || !rest ? String(name) : "", rest];
  }

  /**
   * What a key, or a KPI, is called out of its place: "Buffer before assembly: places".
   * @param {string} key @returns {string}
   */
  title(key) {
    if (key.startsWith("costs.each.")) {
      return `Price of ${this.phrase(key.replace("costs.each.", ""))}`;
    }
    return this.kpis.get(key) || capitalised(this.holderAndRest(key).filter(Boolean).join(": "));
  }

  /**
   * The same within a sentence: "places in the buffer before assembly".
   * @param {string} key @returns {string}
   */
  phrase(key) {
    const [holder, rest] = this.holderAndRest(key).map(uncapitalised);
    if (!holder || !rest || /^(costs|options)\./.test(key)) {
      return uncapitalised(this.title(key)).replace(": ", " ");
    }
    return key.startsWith("parts.") ? `${rest} for ${holder}`
      : `${rest} in ${/^(assembly|disruptions)/.test(key.replace("shops.", "")) ? "" : "the "}${holder}`;
  }

  /**
   * A key at one of its values: "60 places in the buffer before assembly", "5% of cars blocked".
   * @param {string} key @param {string} typed
   */
  setting(key, typed) {
    const [phrase, label] = [this.phrase(key), this.choice(key, typed)];
    if (label !== typed) {
      return key.startsWith("buffers.") ? `${label} as the ${phrase}` : label;
    }
    const counted = typed === "1" ? phrase.replace(/s /, " ") : phrase;
    return /^\d+$/.test(typed) && /^(side )?\w+[^s\W]s /.test(phrase) ? `${typed} ${counted}`
      : typed.endsWith("%") && phrase.startsWith("share of ") ? phrase.replace("share", typed)
        : `${phrase} at ${typed}`;
  }

  /**
   * The label of a choice, if this is one.
   * @param {string} key @param {string} typed
   */
  choice(key, typed) {
    return new Map((this.words.get(key) || {}).choices).get(typed) || typed;
  }

  /**
   * A value of a scenario as run: "10%", "53 s", "exponential 8 h".
   * @param {string} key @param {unknown} value @returns {string}
   */
  value(key, value) {
    const { type } = this.words.get(key) || {};
    if (Array.isArray(value)) {
      return value.length > 8 ? `${value.length} values`
        : value.map((item, at) => this.value(isRecord(item) ? `${key}.${at}` : key, item))
          .join(value.some(isRecord) ? "; " : ", ");
    }
    if (isRecord(value)) {
      return Object.entries(value).filter(([, part]) => part !== false).map(([name, part]) =>
        `${uncapitalised(this.label(`${key}.${name}`))} ${this.value(`${key}.${name}`, part)}`).join(", ");
    }
    if (typeof value === "number") {
      return type === "share" ? `${Number((100 * value).toPrecision(4))}%` : type === "duration" ? shortDuration(value)
        : Number.isInteger(value) ? fixed(value, 0) : `${Number(value.toPrecision(4))}`;
    }
    return typeof value === "string" ? this.choice(key, value) : value ? "yes" : value === false ? "no" : "none";
  }

  /** @param {string} key */
  titled(key) {
    return html("span", { title: key }, this.title(key));
  }
}
