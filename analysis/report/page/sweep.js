// A sweep: curves with bands for one key, and heat maps for more.
import { caseTable } from "./case_table.js";
import { bands } from "./chart_marks.js";
import { axisAround, chartFigure, panels, pointTips } from "./charts.js";
import { note, section } from "./dom.js";
import { titleOf, withMargin } from "./format.js";
import { heatMaps } from "./heat_map.js";
import { keyPickers, keyScale, withKpiPicker } from "./key_charts.js";
import { indices, sortedBy } from "./lists.js";
import { dataSet, marked } from "./looks.js";

/** @typedef {import("./cases.js").Cases} Cases */

/** @param {Cases} cases @param {number} key @param {Kpi} kpi */
function curves(cases, key, kpi) {
  const { x, place } = keyScale(cases, key);
  const pointsOf = (/** @type {string} */ variant) =>
    sortedBy(cases.all.filter((each) => each.variant === variant), place).map((each) => ({
      x: place(each), ...cases.plotted(each, kpi),
      tip: `${cases.label(each)}\n${withMargin(kpi, cases.estimate(each, kpi))}`,
    }));
  const datasets = cases.variants.map((variant) => ({
    ...dataSet(variant, cases.look(variant), pointsOf(variant)),
    pointRadius: cases.levels[key].length > 30 ? 0 : 3.5, clip: false,
  }));
  const y = axisAround(kpi.unit, cases.variants.flatMap(pointsOf), "y");
  return chartFigure(titleOf(kpi), kpi.meaning, 230,
    { type: "line", data: { datasets }, options: { scales: { x, y }, plugins: pointTips() }, plugins: [bands] });
}

/** @param {Cases} cases @param {number} key */
function oneKey(cases, key) {
  return [
    note(`How the KPIs change with ${cases.keys[key]}.`,
      cases.all.some((each) => each.replications > 1) && " The bands are 95\u00a0% intervals."),
    cases.legend(cases.all), panels(...cases.keyKpis().map((kpi) => curves(cases, key, kpi))),
    withKpiPicker(cases, cases.kpi("lead_time_s"), (kpi) => curves(cases, key, kpi)),
  ];
}

/**
 * The two keys with the most values span the map, and pickers hold the rest.
 * @param {Cases} cases @param {number[]} keys
 */
function severalKeys(cases, keys) {
  const [down, along, ...held] = sortedBy(keys, (key) => -cases.levels[key].length);
  const typed = cases.featured()[0].settings.map((setting) => setting.typed);
  return [
    note("Means over the replications, on one scale for all variants: the darker, the higher."),
    withKpiPicker(cases, cases.keyKpis()[0] || cases.kpis[0], (kpi) => heatMaps(cases, kpi, down, along, typed),
      (redraw) => keyPickers(cases, held, typed, redraw)),
  ];
}

/**
 * The keys that take more than one value.
 * @param {Cases} cases
 */
export function sweptKeys(cases) {
  return cases.results.tune ? [] : indices(cases.keys.length).filter((key) => cases.levels[key].length > 1);
}

/** @param {Cases} cases */
export function sweepSection(cases) {
  const keys = sweptKeys(cases);
  if (keys.length === 0) {
    return null;
  }
  const cell = (/** @type {Case} */ { variant }) => marked(variant, cases.look(variant));
  const leading = cases.variants.length > 1 ? [{ heading: "Variant", cell }] : [];
  return section("sweep", "The sweep", ...(keys.length === 1 ? oneKey(cases, keys[0]) : severalKeys(cases, keys)),
    caseTable(cases, cases.keyKpis(), `All ${cases.all.length} cases`, leading));
}
