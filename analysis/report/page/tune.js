// A tuning: the trials, and the winner among them.
import { caseTable } from "./case_table.js";
import { whiskers } from "./chart_marks.js";
import { axis, axisAround, axisBelow, chartFigure, panels, pointTips } from "./charts.js";
import { html, note, section, swatch } from "./dom.js";
import { titleOf, withMargin } from "./format.js";
import { keyScale, withKpiPicker } from "./key_charts.js";
import { distinct, indices } from "./lists.js";
import { dataSet } from "./looks.js";

/** @typedef {import("./cases.js").Cases} Cases */

/**
 * The winner has the colour of its confirmation, and a trial that breaks a limit is hollow.
 * @param {Cases} cases @param {Tune} tune @param {ChartPoint[]} points one for each trial @param {object} scales
 */
function trialScatter(cases, tune, points, scales) {
  const won = tune.trials.findIndex((trial) => trial.case === tune.winning_case);
  const setOf = (/** @type {string} */ variant, /** @type {number[]} */ own, /** @type {number} */ pointRadius) => ({
    ...dataSet(variant, cases.look(variant), own.map((at) => points[at])), pointRadius, clip: false,
    pointBackgroundColor: own.map((at) => (tune.trials[at].feasible ? cases.look(variant).colour : "#fff")),
  });
  const lost = indices(points.length).filter((at) => at !== won);
  const datasets = [setOf(cases.winner, [won], 6), setOf("trial", lost, 4)];
  const options = { scales, plugins: pointTips() };
  return { type: "scatter", data: { datasets }, options, plugins: [whiskers] };
}

/** @param {Cases} cases @param {Tune} tune */
function searchChart(cases, tune) {
  const goal = tune.objective;
  const kpi = cases.kpis.find(({ name }) => name === goal);
  const measure = !goal ? { title: "Distance from the target (%)", scale: 100 }
    : kpi ? { title: titleOf(kpi), scale: kpi.scale } : { title: cases.words.title(goal), scale: 1 };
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
  const ceiling = cases.ceiling(kpi, cases.all);
  const [y, above] = axisBelow(kpi.unit, points, ceiling);
  return chartFigure(titleOf(kpi), kpi.meaning + above, 250, trialScatter(cases, tune,
    points.map((point) => (Number(point.y) > ceiling ? { ...point, y: null } : point)), { x, y }));
}

/** @param {Cases} cases @param {Tune} tune @param {Kpi[]} kpis */
function trialTable(cases, tune, kpis) {
  const cell = (/** @type {Case} */ each) => {
    const id = cases.all.indexOf(each);
    const at = tune.trials.findIndex((trial) => trial.case === id);
    if (at < 0) {
      return id === tune.confirmed_case ? html("b", {}, `${cases.winner}, run again`) :
        each.variant === "trial" ? "run again" : each.variant;
    }
    const verdict = tune.trials[at].feasible ? "" : ", breaks a limit";
    return id === tune.winning_case ? html("b", {}, `${at + 1}, ${cases.winner}${verdict}`) : `${at + 1}${verdict}`;
  };
  return caseTable(cases, kpis, `All ${tune.trials.length} trials`, [{ heading: "Trial", cell }]);
}

/** @param {Cases} cases @param {Tune} tune */
function trialLegend(cases, tune) {
  /** @type {[Element, string][]} */
  const broken = tune.trials.some((trial) => !trial.feasible) ? [[swatch("hollow"), "hollow: breaks a limit"]] : [];
  return cases.legend([cases.all[tune.winning_case], cases.chosen()], ...broken);
}

/**
 * Those that the goal names, in its order.
 * @param {Cases} cases @param {Tune} tune
 */
export function goalKpis(cases, tune) {
  return distinct(tune.kpis.flatMap((word) => cases.kpis.filter(({ name }) => name === word)));
}

/**
 * For the first page: the goal's first KPI against the first two keys.
 * @param {Cases} cases @param {Tune} tune
 */
export function tuneChart(cases, tune) {
  const [named = cases.outputKpi()] = goalKpis(cases, tune);
  const kpi = named.name === "cost" && cases.priced() ? cases.kpi("cost_per_year") : named;
  return html("div", {}, panels(...cases.keys.slice(0, 2).map((_, key) => responseChart(cases, tune, key, kpi))),
    trialLegend(cases, tune));
}

/** @param {Cases} cases */
export function tuneSection(cases) {
  const { tune } = cases.results;
  if (!tune) {
    return null;
  }
  const named = goalKpis(cases, tune);
  const kpis = distinct([...named, ...cases.keyKpis()]).slice(0, Math.max(4, named.length));
  const responses = (/** @type {Kpi} */ kpi) =>
    panels(...cases.keys.map((_, key) => responseChart(cases, tune, key, kpi)));
  return section("tune", "The trials",
    note(`The best of many trials owes something to luck, so ${cases.winner} was run again on fresh replications, `,
      "and the figures above are from those."),
    trialLegend(cases, tune), searchChart(cases, tune), withKpiPicker(cases, kpis[0] || cases.kpis[0], responses),
    trialTable(cases, tune, kpis));
}
