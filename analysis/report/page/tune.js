// A tuning: the trials, and the winner among them.
import { caseTable } from "./case_table.js";
import { whiskers } from "./chart_marks.js";
import { axis, axisAround, chartFigure, panels, pointTips } from "./charts.js";
import { html, legend, note, section, swatch } from "./dom.js";
import { titleOf, withMargin } from "./format.js";
import { keyScale, withKpiPicker } from "./key_charts.js";
import { distinct } from "./lists.js";
import { dataSet, marker } from "./looks.js";

/** @typedef {import("./cases.js").Cases} Cases */

/**
 * The winner has the colour of its confirmation, and a trial that breaks a limit is hollow.
 * @param {Cases} cases @param {Tune} tune @param {ChartPoint[]} points one for each trial @param {object} scales
 */
function trialScatter(cases, tune, points, scales) {
  const won = tune.trials.findIndex((trial) => trial.case === tune.winning_case);
  const setOf = (/** @type {boolean} */ feasible) => dataSet("trials", cases.look(cases.variants[0]),
    points.filter((_, at) => at !== won && tune.trials[at].feasible === feasible));
  const datasets = [
    { ...dataSet("winner", winnerLook(cases, tune), [points[won]]), pointRadius: 6 },
    { ...setOf(true), pointRadius: 4 },
    { ...setOf(false), pointRadius: 4, backgroundColor: "#fff" },
  ].map((set) => ({ ...set, clip: false }));
  const options = { scales, plugins: pointTips() };
  return { type: "scatter", data: { datasets }, options, plugins: [whiskers] };
}

/** @param {Cases} cases @param {Tune} tune */
function winnerLook(cases, tune) {
  return cases.look(cases.all[tune.confirmed_case].variant);
}

/** @param {Cases} cases @param {Tune} tune */
function searchChart(cases, tune) {
  const goal = tune.goal.split(/[ ,]/)[1];
  const kpi = cases.kpis.find(({ name }) => name === goal);
  const measure = tune.goal.startsWith("match") ? { title: "Distance from the target (%)", scale: 100 }
    : kpi ? { title: titleOf(kpi), scale: kpi.scale } : { title: goal.replace(/.*\./, ""), scale: 1 };
  const points = tune.trials.map(({ case: id, objective }, at) => ({
    x: at + 1, y: objective === null ? null : objective * measure.scale,
    tip: `Trial ${at + 1}: ${cases.settingsText(cases.all[id])}`,
  }));
  const x = axis("Trial", { min: 0, max: points.length + 1, ticks: { precision: 0, includeBounds: false } });
  return chartFigure("The search", "The trials in the order in which they were made", 250,
    trialScatter(cases, tune, points, { x, y: axisAround(measure.title, points, "y") }));
}

/** @param {Cases} cases @param {Tune} tune @param {number} key @param {Kpi} kpi */
function responseChart(cases, tune, key, kpi) {
  const { x, place } = keyScale(cases, key);
  const points = tune.trials.map((trial) => cases.all[trial.case]).map((each) => ({
    x: place(each), ...cases.plotted(each, kpi),
    tip: `${cases.settingsText(each)}\n${withMargin(kpi, cases.estimate(each, kpi))}`,
  }));
  return chartFigure(titleOf(kpi), kpi.meaning, 250,
    trialScatter(cases, tune, points, { x, y: axisAround(kpi.unit, points, "y") }));
}

/** @param {Cases} cases @param {Tune} tune @param {Kpi[]} kpis */
function trialTable(cases, tune, kpis) {
  const cell = (/** @type {Case} */ each) => {
    const id = cases.all.indexOf(each);
    const at = tune.trials.findIndex((trial) => trial.case === id);
    if (at < 0) {
      return id === tune.confirmed_case ? html("b", {}, "the winner, run again") : "run again";
    }
    const verdict = tune.trials[at].feasible ? "" : ", breaks a limit";
    return id === tune.winning_case ? html("b", {}, `${at + 1}, the winner`) : `${at + 1}${verdict}`;
  };
  return caseTable(cases, kpis, `All ${tune.trials.length} trials`, [{ heading: "Trial", cell }]);
}

/** @param {Cases} cases */
export function tuneSection(cases) {
  const { tune } = cases.results;
  if (!tune) {
    return null;
  }
  const words = tune.goal.split(/[ ,=]+/);
  const named = cases.kpis.filter(({ name }) => words.includes(name));
  const kpis = distinct([...named, ...cases.keyKpis()]).slice(0, Math.max(4, named.length));
  const responses = (/** @type {Kpi} */ kpi) =>
    panels(...cases.keys.map((_, key) => responseChart(cases, tune, key, kpi)));
  /** @type {[Element, string][]} */
  const broken = tune.trials.some((trial) => !trial.feasible) ? [[swatch("hollow"), "breaks a limit"]] : [];
  return section("tune", "The trials",
    note(`The goal: ${tune.goal}. The best of many trials owes something to luck, so the winner was run again on `,
      "fresh replications, and the figures above are from those."),
    legend([[marker(winnerLook(cases, tune)), "the winner"],
      [marker(cases.look(cases.variants[0])), "trial"], ...broken]),
    searchChart(cases, tune), withKpiPicker(cases, kpis[0] || cases.kpis[0], responses), trialTable(cases, tune, kpis));
}
