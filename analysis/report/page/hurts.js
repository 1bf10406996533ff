// Where it hurts: overload by option, the spread of delays, and each shop's time by state.
import { axis, captioned, chartFigure, namesAxis, panels } from "./charts.js";
import { html, legend, note, section, swatch } from "./dom.js";
import { capitalised, figure, fixed, roughTime } from "./format.js";
import { distinct, indices, sortedBy, sum } from "./lists.js";
import { dataSet } from "./looks.js";

/** @typedef {import("./cases.js").Cases} Cases */

const mostOptionBars = 10;
const shopStates = ["running", "purging", "down", "blocked", "starved"];

/**
 * Horizontal bars: a group for each label, and in it a bar for each case.
 * @param {Cases} cases @param {Case[]} shown @param {string[]} labels @param {string} unit
 * @param {(each: Case) => number[]} values
 */
function groupedBars(cases, shown, labels, unit, values) {
  const datasets = shown.map((each) => dataSet(each.variant, cases.look(each.variant), values(each)));
  const y = namesAxis(labels);
  return { type: "bar", data: { labels, datasets }, options: { indexAxis: "y", scales: { x: axis(unit), y } } };
}

/** @param {Cases} cases @param {Case[]} shown @param {number} height */
function overloadByOption(cases, shown, height) {
  const kpi = cases.kpi("overload_s");
  const load = (/** @type {Case} */ each, /** @type {string} */ option) =>
    (new Map(each.overloads).get(option) || 0) * kpi.scale;
  const total = (/** @type {string} */ option) => sum(shown.map((each) => load(each, option)));
  const options = distinct(shown.flatMap(({ overloads = [] }) => overloads.map(([option]) => option)));
  const worst = sortedBy(options, (option) => -total(option)).slice(0, mostOptionBars);
  const part = worst.length < options.length ? `; the worst ${worst.length} of ${options.length}` : "";
  return sum(worst.map(total)) > 0 && chartFigure("Overload by option", kpi.meaning + part, height,
    groupedBars(cases, shown, worst, `${kpi.label} in a run (${kpi.unit})`,
      (each) => worst.map((option) => load(each, option))));
}

/**
 * "3–5 late (to 5 min)"
 * @param {number[]} ends @param {number} bin @param {number} takt 0 to leave the time out
 */
function delayLabel(ends, bin, takt) {
  const [least, most] = [bin > 0 ? ends[bin - 1] + 1 : -Infinity, bin < ends.length ? ends[bin] : Infinity];
  const [near, far, side] = most < 0 ? [-most, -least, "early"] : [least, most, "late"];
  const time = (/** @type {string} */ word, /** @type {number} */ positions) =>
    (takt > 0 ? ` (${word}${roughTime(positions * takt)})` : "");
  return far === 0 ? "as planned"
    : far === Infinity ? `over ${near - 1} ${side}${time("", near - 1)}` : `${near}–${far} ${side}${time("to ", far)}`;
}

/** @param {Cases} cases @param {Case[]} shown @param {number} height */
export function spreadOfDelays(cases, shown, height) {
  const ends = cases.results.delayBinEnds;
  const used = indices(ends.length + 1).filter((bin) => shown.some(({ delays }) => delays && delays[bin] > 0));
  const bins = indices(ends.length + 1).slice(used[0], used[used.length - 1] + 1);
  const takts = distinct(shown.map((each) => cases.takt(each)));
  const labels = bins.map((bin) => delayLabel(ends, bin, takts.length === 1 ? takts[0] : 0));
  return bins.length > 1 && chartFigure("The spread of delays", "Positions between a car's plan and its launch", height,
    groupedBars(cases, shown, labels, "Share of the cars (%)",
      ({ delays = [] }) => bins.map((bin) => (100 * delays[bin]) / sum(delays))));
}

/** @param {Cases} cases @param {Case} each @param {string} shop */
function stateBar(cases, each, shop) {
  const parts = shopStates.map((state) => {
    const kpi = cases.kpi(`${shop}_${state}`);
    const share = cases.estimate(each, kpi)[0] || 0;
    const title = `${kpi.label}: ${figure(kpi, share)}\u00a0%`;
    return share > 0 && html("span", { class: state, style: `width: ${100 * share}%`, title },
      share >= 0.05 && html("span", {}, `${fixed(100 * share, 0)}%`));
  });
  return html("div", { class: "state-bar" }, ...parts);
}

/** @param {Cases} cases @param {Case[]} shown */
export function shopsByState(cases, shown) {
  const shops = ["body", "paint", "assembly"];
  const groups = shops.map((shop) => html("tbody", {}, ...shown.map((each, row) => html("tr", {},
    row === 0 && html("th", { scope: "rowgroup", rowspan: shown.length }, capitalised(shop)),
    shown.length > 1 && html("td", { class: "who" }, cases.marked(each.variant)),
    html("td", { class: "bar" }, stateBar(cases, each, shop)),
    html("td", { class: "bottleneck" }, each.bottleneck === shop && "bottleneck")))));
  const met = shopStates.filter((state) => shops.some((shop) => cases.occurs(cases.kpi(`${shop}_${state}`))));
  const meaning = (/** @type {string} */ state) => `${state}: ${cases.kpi(`body_${state}`).meaning.toLowerCase()}`;
  return captioned("Each shop's working time", "The bottleneck is the one that goes longest without waiting",
    html("table", { class: "states" }, ...groups), legend(met.map((state) => [swatch(state), meaning(state)])));
}

/** @param {Cases} cases @param {Case[]} point */
export function hurtsSection(cases, point) {
  const shown = cases.fewOf(point);
  if (shown.length === 0) {
    return null;
  }
  const height = 220 + 40 * shown.length;
  const charts = [overloadByOption(cases, shown, height), spreadOfDelays(cases, shown, height)].filter(Boolean);
  return section("hurts", "Where it hurts", note("Counted after the warm-up.", cases.whichText(shown)),
    charts.length > 0 && cases.legend(shown), panels(...charts), shopsByState(cases, shown));
}
