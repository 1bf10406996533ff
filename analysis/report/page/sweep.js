// A sweep: curves with bands for one key, and heat maps for more.
import { caseTable } from "./case_table.js";
import { bands } from "./chart_marks.js";
import { axisBelow, chartFigure, pointTips } from "./charts.js";
import { html, note, section } from "./dom.js";
import { flatteryMeaning } from "./flattery.js";
import { titleOf, withMargin } from "./format.js";
import { heatMaps } from "./heat_map.js";
import { keyPickers, keyScale, withKpiPicker } from "./key_charts.js";
import { indices, sortedBy } from "./lists.js";
import { dataSet } from "./looks.js";
import { enoughTables } from "./targets.js";

/** @typedef {import("./cases.js").Cases} Cases */

const mostRowsOnFirstPage = 8;

/** @param {Cases} cases @param {number} key @param {Kpi} kpi @param {string[]} typed gives the values of other keys */
function curves(cases, key, kpi, typed = cases.levels.map(([first]) => first)) {
  const line = cases.levels[key].flatMap((level) => cases.at(Object.assign([...typed], { [key]: level })));
  const { x, place } = keyScale(cases, key);
  const pointsOf = (/** @type {string} */ variant) =>
    sortedBy(line.filter((each) => each.variant === variant), place).map((each) => ({
      x: place(each), ...cases.plotted(each, kpi), flattered: cases.flattered(each, kpi),
      chosen: Boolean(cases.results.decision) && each === cases.chosen(),
      tip: `${cases.label(each)}\n${withMargin(kpi, cases.estimate(each, kpi))}`,
    }));
  const [y, above] = axisBelow(kpi.unit, cases.variants.flatMap(pointsOf), cases.ceiling(kpi, line));
  const datasets = cases.variants.map((variant) => ({
    ...dataSet(variant, cases.look(variant), pointsOf(variant)),
    pointRadius: pointsOf(variant).map(({ chosen }) => (chosen ? 7 : cases.levels[key].length > 30 ? 0 : 3.5)),
    clip: above ? 0 : false,
    pointBackgroundColor: pointsOf(variant).map(({ flattered }) => (flattered ? "#fff" : cases.look(variant).colour)),
  }));

  const hollow = line.some((each) => cases.flattered(each, kpi)) ? `. A hollow point is ${flatteryMeaning}` : "";
  return chartFigure(titleOf(kpi), kpi.meaning + hollow + above, 230,
    { type: "line", data: { datasets }, options: { scales: { x, y }, plugins: pointTips() }, plugins: [bands] });
}

/**
 * The first page has the decisive one. Where the sweep says how much is enough, this is what that went by.
 * @param {Cases} cases
 */
function secondKpi(cases) {
  const others = cases.keyKpis().filter((kpi) => kpi !== cases.decisiveKpi());
  const [sizing] = cases.results.enough || [];
  return (sizing && cases.kpi(sizing.kpis[0])) || others.find((kpi) => kpi !== cases.outputKpi()) || others[0] ||
    cases.outputKpi();
}

/** @param {Cases} cases @param {number} key */
function oneKey(cases, key) {
  return [
    note(`How any KPI changes with ${cases.words.phrase(cases.keys[key])}.`,
      cases.all.some((each) => each.replications > 1) && " The bands are 95\u00a0% intervals."),
    cases.legend(cases.all), withKpiPicker(cases, secondKpi(cases), (kpi) => curves(cases, key, kpi)),
  ];
}

/**
 * The two keys with the most values span the map, and pickers hold the rest.
 * @param {Cases} cases @param {number[]} keys
 */
function severalKeys(cases, keys) {
  const [down, along, ...held] = keys;
  const typed = cases.featured()[0].settings.map((setting) => setting.typed);
  return [
    note("Means over the replications, on one scale for all variants."),
    withKpiPicker(cases, secondKpi(cases), (kpi) => heatMaps(cases, kpi, down, along, typed),
      (redraw) => keyPickers(cases, held, typed, redraw)),
  ];
}

/**
 * The keys that take more than one value, the one with the most first.
 * @param {Cases} cases
 */
export function sweptKeys(cases) {
  const keys = cases.results.tune ? [] : indices(cases.keys.length).filter((key) => cases.levels[key].length > 1);
  return sortedBy(keys, (key) => -cases.levels[key].length);
}

/**
 * For the first page, which has room for the maps of the two variants that its figures compare.
 * @param {Cases} cases
 */
export function sweepChart(cases) {
  const [along, other, ...held] = sweptKeys(cases);
  const kpi = cases.decisiveKpi();
  if (other === undefined) {
    return html("div", {}, curves(cases, along, kpi), cases.legend(cases.all));
  }
  const { decision } = cases.results;
  const pair = decision ? [decision.against, decision.case].map((id) => cases.all[id].variant)
    : cases.variants.slice(0, 2);
  const typed = cases.chosen().settings.map((setting) => setting.typed);
  const shown = cases.variants.filter((variant) => pair.includes(variant));
  const tooTall = cases.levels[along].length > mostRowsOnFirstPage;
  const at = (tooTall ? [other, ...held] : held).map((key) => cases.words.setting(cases.keys[key], typed[key]));
  return html("div", {}, tooTall ? curves(cases, along, kpi, typed) : heatMaps(cases, kpi, along, other, typed, shown),
    tooTall && cases.legend(cases.all), at.length > 0 && note(`At ${at.join(", ")}.`));
}

/** @param {Cases} cases */
export function sweepSection(cases) {
  const keys = sweptKeys(cases);
  if (keys.length === 0) {
    return null;
  }
  const cell = (/** @type {Case} */ { variant }) => cases.marked(variant);
  const leading = cases.variants.length > 1 ? [{ heading: "Variant", cell }] : [];
  return section("sweep", "The sweep", ...enoughTables(cases),
    ...(keys.length === 1 ? oneKey(cases, keys[0]) : severalKeys(cases, keys)),
    caseTable(cases, cases.keyKpis(), `All ${cases.all.length} cases`, leading));
}
