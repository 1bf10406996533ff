// One KPI over two keys of a sweep, as a table of shaded figures for each variant.
import { captioned } from "./charts.js";
import { html, note, scroller } from "./dom.js";
import { flatteryMark, flatteryNote } from "./flattery.js";
import { figure, titleOf, withMargin } from "./format.js";
import { distinct, sortedBy } from "./lists.js";
import { justEnough } from "./targets.js";

/** @typedef {import("./cases.js").Cases} Cases */

/**
 * One hue from pale to dark reads in grey too.
 * @param {number} heat from 0 to 1
 */
function heatStyle(heat) {
  const lightness = 96 - 68 * heat;
  return `background: hsl(258, 38%, ${lightness.toFixed(0)}%); color: ${lightness < 57 ? "#fff" : "#000"}`;
}

/** @param {Cases} cases @param {Case} each */
function toChoose(cases, each) {
  const { recommended, decision } = cases.results;
  return cases.variants.length > 1 ? recommended.includes(cases.all.indexOf(each)) : decision &&
    decision.urged && each === cases.chosen();
}

/**
 * @param {Cases} cases @param {Kpi} kpi @param {number} down @param {number} along the keys of the rows and the columns
 * @param {string[]} typed gives the values of the other keys
 * @param {string[]} variants
 */
export function heatMaps(cases, kpi, down, along, typed, variants = cases.variants) {
  const [rows, columns] = [cases.levels[down], cases.levels[along]];
  const points = rows.map((row) =>
    columns.map((column) => cases.at(Object.assign([...typed], { [down]: row, [along]: column }))));
  const means = points.flat(2).filter((each) => each.replications > 0 && !cases.flattered(each, kpi))
    .map((each) => Number(cases.estimate(each, kpi)[0]));
  const heading = (/** @type {number} */ key, /** @type {string} */ level) =>
    cases.words.choice(cases.keys[key], level);
  // By rank, so that an outlier takes one shade and not all of them. Figures that read the same get the same.
  const ranks = distinct(sortedBy(means, Number).map((mean) => figure(kpi, mean)));
  const cell = (/** @type {Case} */ each) => {
    const estimate = cases.estimate(each, kpi);
    const plain = estimate[0] === null || cases.flattered(each, kpi);
    const style = plain ? "" : heatStyle(ranks.indexOf(figure(kpi, estimate[0])) / (ranks.length - 1 || 1));
    const title = `${cases.label(each)}: ${withMargin(kpi, estimate)}`;
    const marks = [toChoose(cases, each) && "best", justEnough(cases, each, [down, along]) && "just-enough"];
    return html("td", { style, title, class: marks.filter(Boolean).join(" ") },
      flatteryMark(cases, each, kpi), figure(kpi, estimate[0]));
  };
  const table = (/** @type {string} */ variant, /** @type {number} */ index) => html("table", { class: "heat" },
    cases.variants.length > 1 && html("caption", {}, cases.marked(variant)),
    html("thead", {},
      html("tr", {}, html("th", { rowspan: 2, class: "key" }, cases.words.titled(cases.keys[down])),
        html("th", { colspan: columns.length, class: "key" }, cases.words.titled(cases.keys[along]))),
      html("tr", {}, ...columns.map((column) => html("th", { scope: "col" }, heading(along, column))))),
    html("tbody", {}, ...rows.map((row, at) =>
      html("tr", {}, html("th", { scope: "row" }, heading(down, row)),
        ...points[at].map((point) => cell(point[index]))))));
  const maps = variants.map((variant) =>
    scroller(`Heat map of ${variant}`, table(variant, cases.variants.indexOf(variant))));
  return captioned(titleOf(kpi), kpi.meaning, html("div", { class: columns.length > 5 ? "wide" : "panels" }, ...maps),
    note("The darker, the higher in rank.", maps.some((map) => map.querySelector(".best")) &&
      ` A tick marks the ${cases.variants.length > 1 ? "best variant at its point" : "one to choose"}.`,
    maps.some((map) => map.querySelector(".just-enough")) && " A frame marks the least that is enough."),
    flatteryNote(cases, points.flat(2), [kpi]));
}
