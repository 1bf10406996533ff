// Overload against stability, for every case.
import { pointNames, whiskers } from "./chart_marks.js";
import { axisAround, chartFigure, panels, pointTips } from "./charts.js";
import { note, section, swatch } from "./dom.js";
import { titleOf, withMargin } from "./format.js";
import { keyScale } from "./key_charts.js";
import { distinct, sortedBy } from "./lists.js";
import { dataSet } from "./looks.js";
import { sweptKeys } from "./sweep.js";

/** @typedef {import("./cases.js").Cases} Cases */

const mostNamedPoints = 30;

/**
 * The points that no rival beats on one axis without losing on the other.
 * @template {ChartPoint & {contest: number}} Point
 * @param {Point[]} points @param {Kpi} stability on x; on y, lower is better
 */
function undominated(points, stability) {
  const sign = stability.better === "lower" ? 1 : -1;
  const beats = (/** @type {Point} */ one, /** @type {Point} */ other) =>
    sign * one.x <= sign * other.x && Number(one.y) <= Number(other.y) && (one.x !== other.x || one.y !== other.y);
  return points.filter((point) => !points.some((other) => other.contest === point.contest && beats(other, point)));
}

/**
 * Variants are rivals only at the same point of a sweep. The cases of a lone variant have just each other.
 * @param {Cases} cases
 */
function judgedByPoint(cases) {
  return sweptKeys(cases).length > 0 && cases.variants.length > 1;
}

/** @param {Cases} cases @param {Case} each */
function pointName(cases, each) {
  const values = sweptKeys(cases).map((key) => each.settings[key].typed).join(", ");
  if (cases.results.tune) {
    return each.variant === cases.winner ? each.variant : "";
  }
  return values && cases.all.length > mostNamedPoints ? "" : values || each.variant;
}

/**
 * The cases of each variant. A sweep's run along its first key, once for each value of the others.
 * @param {Cases} cases @param {Case[]} finished
 */
function linesOf(cases, finished) {
  const [along, ...held] = sweptKeys(cases);
  const lineOf = (/** @type {Case} */ each) => `${[each.variant, ...held.map((key) => each.settings[key].typed)]}`;
  const ordered = along === undefined ? finished : sortedBy(finished, keyScale(cases, along).place);
  return distinct(finished.map(lineOf)).map((line) => ordered.filter((each) => lineOf(each) === line));
}

/** @param {Cases} cases @param {Case[]} finished @param {Kpi} stability @param {Kpi} overload */
function tradeOffChart(cases, finished, stability, overload) {
  const lines = linesOf(cases, finished).map((line) => line.map((each) => {
    const across = cases.plotted(each, stability);
    const figures = [overload, stability].map((kpi) =>
      `${titleOf(kpi)}: ${withMargin(kpi, cases.estimate(each, kpi))}`);
    return {
      ...cases.plotted(each, overload), x: Number(across.y), xHalf: across.yHalf, variant: each.variant,
      contest: judgedByPoint(cases) ? each.baseline : 0,
      name: pointName(cases, each), tip: [cases.label(each), ...figures].join("\n"),
    };
  }));
  const points = lines.flat();
  const front = new Set(undominated(points, stability));
  const radius = points.length > 100 ? 2.5 : points.length > 20 ? 4.5 : 6;
  const datasets = lines.map((own, index) => {
    const look = cases.look(own[0].variant);
    return {
      ...dataSet(own[0].variant, look, own), clip: false, pointBorderWidth: 1.5,
      showLine: sweptKeys(cases).length > 0, borderWidth: 1, order: -index, // a tuning's winner is last, and on top
      pointBackgroundColor: own.map((point) => (front.has(point) ? look.colour : "#fff")),
      pointRadius: own.map((point) => (front.has(point) ? radius + 1 : radius)), pointHoverRadius: radius + 2,
    };
  });
  const scales = { x: axisAround(titleOf(stability), points, "x"), y: axisAround(titleOf(overload), points, "y") };
  const [title, corner] = stability.better === "lower"
    ? ["Overload and how far cars move", "left"] : ["Overload and how many keep their turn", "right"];
  return chartFigure(title, `The lower ${corner} corner is best`, 270, {
    type: "scatter", data: { datasets }, options: { scales, plugins: pointTips() }, plugins: [whiskers, pointNames],
  });
}

/** @param {Cases} cases */
export function tradeOffSection(cases) {
  const overload = cases.kpi("violations_per_100");
  const finished = cases.all.filter((each) => each.replications > 0);
  if (finished.length < 2 || !cases.occurs(overload)) {
    return null;
  }
  const chart = (/** @type {string} */ name) => tradeOffChart(cases, finished, cases.kpi(name), overload);
  const keys = sweptKeys(cases).map((key) => cases.keys[key]);
  return section("trade-off", "The trade-off",
    note("Less overload usually costs stability. A case is undominated when no other ",
      judgedByPoint(cases) && "at the same point of the sweep ", "is as good on both and better on one.",
      keys.length > 0 && ` The lines follow ${keys[0]}.`,
      keys.length > 1 && cases.all.length <= mostNamedPoints &&
        ` A label gives that, then ${keys.slice(1).join(", ")}.`,
      finished.some((each) => each.replications > 1) && " The whiskers are 95\u00a0% intervals."),
    cases.legend(finished, [swatch("filled"), "filled: undominated"], [swatch("hollow"), "hollow: dominated"]),
    panels(chart("mean_displacement"), chart("in_sequence")));
}
