// Overload against stability, for every case.
import { pointNames, whiskers } from "./chart_marks.js";
import { axisAround, chartFigure, panels, pointTips } from "./charts.js";
import { note, section, swatch } from "./dom.js";
import { titleOf, withMargin } from "./format.js";
import { dataSet } from "./looks.js";

/** @typedef {import("./cases.js").Cases} Cases */

/**
 * The points that no other beats on one axis without losing on the other.
 * @template {ChartPoint} Point @param {Point[]} points @param {Kpi} stability on x; on y, lower is better
 */
function undominated(points, stability) {
  const sign = stability.better === "lower" ? 1 : -1;
  const beats = (/** @type {Point} */ one, /** @type {Point} */ other) =>
    sign * one.x <= sign * other.x && Number(one.y) <= Number(other.y) && (one.x !== other.x || one.y !== other.y);
  return points.filter((point) => !points.some((other) => beats(other, point)));
}

/** @param {Cases} cases @param {Case[]} finished @param {Kpi} stability @param {Kpi} overload */
function tradeOffChart(cases, finished, stability, overload) {
  const points = finished.map((each) => {
    const across = cases.plotted(each, stability);
    const figures = [overload, stability].map((kpi) =>
      `${titleOf(kpi)}: ${withMargin(kpi, cases.estimate(each, kpi))}`);
    return {
      ...cases.plotted(each, overload), x: Number(across.y), xHalf: across.yHalf, variant: each.variant,
      name: cases.keys.length === 0 ? each.variant : "", tip: [cases.label(each), ...figures].join("\n"),
    };
  });
  const front = new Set(undominated(points, stability));
  const radius = points.length > 100 ? 2.5 : points.length > 20 ? 4.5 : 6;
  const datasets = cases.variants.map((variant) => {
    const own = points.filter((point) => point.variant === variant);
    const look = cases.look(variant);
    return {
      ...dataSet(variant, look, own), clip: false, pointBorderWidth: 1.5,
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
  return section("trade-off", "The trade-off",
    note("Less overload usually costs stability. A case is undominated when no other is as good on both and better ",
      "on one.", finished.some((each) => each.replications > 1) && " The whiskers are 95\u00a0% intervals."),
    cases.legend(finished, [swatch("filled"), "filled: undominated"], [swatch("hollow"), "hollow: dominated"]),
    panels(chart("mean_displacement"), chart("in_sequence")));
}
