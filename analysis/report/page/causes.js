// Why the line stood still: Pareto charts of the launches that each cause and each supplier cost.
import { axis, chartFigure, drawCharts, namesAxis, panels } from "./charts.js";
import { controls, html, note, picker, section } from "./dom.js";
import { fixed } from "./format.js";
import { distinct, sortedBy, sum } from "./lists.js";
import { ink } from "./looks.js";

/** @typedef {import("./cases.js").Cases} Cases */

const mostParetoBars = 10;

/**
 * The largest first, with a line that adds them up.
 * @param {string} title @param {[string, number][]} losses @param {string} colour @param {number} height
 */
function paretoChart(title, losses, colour, height) {
  const ranked = sortedBy(losses, ([, lost]) => -lost);
  const rest = ranked.length > mostParetoBars ? ranked.splice(mostParetoBars - 1) : [];
  const labels = [...ranked.map(([name]) => name), ...(rest.length > 0 ? [`${rest.length} others`] : [])];
  const bars = [...ranked.map(([, lost]) => lost), sum(rest.map(([, lost]) => lost))].slice(0, labels.length);
  const datasets = [
    {
      type: "line", label: "Share so far (%)", xAxisID: "share", borderColor: ink, backgroundColor: ink, clip: false,
      data: bars.map((_, at) => (100 * sum(bars.slice(0, at + 1))) / sum(bars)),
    },
    { label: "Launches lost", xAxisID: "x", backgroundColor: colour, data: bars }];
  const scales = {
    x: axis("Launches lost in a run", { min: 0, max: sum(bars), ticks: { maxTicksLimit: 7, includeBounds: false } }),
    share: axis("", {
      type: "linear", axis: "x", position: "top", min: 0, max: 100, grid: { display: false },
      ticks: { stepSize: 25, callback: (/** @type {number} */ share) => `${share}%` },
    }),
    y: namesAxis(labels),
  };
  const meaning = `${fixed(sum(bars), sum(bars) < 10 ? 1 : 0)} in all; the line adds them up`;
  return bars.length > 0 && chartFigure(title, meaning, height,
    { type: "bar", data: { labels, datasets }, options: { indexAxis: "y", scales } });
}

/** @param {Cases} cases @param {Case} each */
function paretoCharts(cases, { losses, variant }) {
  const { colour } = cases.look(variant);
  const lostTo = (/** @type {string} */ name) =>
    sum(losses.filter(([, , supplier]) => supplier === name).map(([, [mean]]) => Number(mean)));
  const suppliers = distinct(losses.map(([, , supplier]) => supplier)).filter(Boolean);
  const height = 90 + 30 * Math.min(losses.length, mostParetoBars);
  return losses.length === 0 ? note("No launch was lost.") : panels(
    paretoChart("By cause", losses.map(([name, [mean]]) => [name, Number(mean)]), colour, height),
    paretoChart("By supplier", suppliers.map((name) => [name, lostTo(name)]), colour, height));
}

/** @param {Cases} cases @param {Case[]} point */
export function causesSection(cases, point) {
  const first = point.findIndex(({ losses }) => sum(losses.map(([, [mean]]) => Number(mean))) >= 1);
  if (first < 0) {
    return null;
  }
  const holder = html("div", {}, paretoCharts(cases, point[first]));
  const choose = (/** @type {number} */ index) => {
    holder.replaceChildren(paretoCharts(cases, point[index]));
    drawCharts();
  };
  return section("causes", "Why launches were lost",
    note("A cycle without a launch goes to whatever held the earliest-planned waiting body, or to the shop that was ",
      "down or slow. These are means, after the warm-up.", cases.whichText(point)),
    point.length > 1 && controls(picker("Variant", point.map((each) => each.variant), first, choose)), holder);
}
