// A table with a row for each case, for sweeps and tunings.
import { csvButton, intervalCells, settingCells, settingColumns } from "./csv.js";
import { controls, html, plainTable, scroller } from "./dom.js";
import { flatteryMark, flatteryNote } from "./flattery.js";
import { titleOf, withMargin } from "./format.js";
import { standingMark, standingsNote } from "./targets.js";

/** @typedef {import("./cases.js").Cases} Cases */

const mostOpenRows = 12;

/**
 * Every KPI, in the units of summary.json. New columns go last, so that the others keep their places.
 * @param {Cases} cases
 */
function casesCsv(cases) {
  const figures = cases.measures.flatMap(({ name }) => [name, `${name}_low`, `${name}_high`]);
  const rows = cases.results.cases.map((each, id) => [id, each.variant, ...each.settings.map(({ typed }) => typed),
    ...cases.measures.flatMap((kpi) => intervalCells(cases.estimate(each, kpi))), ...settingCells(each),
    ...(each.standing ? [each.standing] : [])]);
  return [["case", "variant", ...cases.keys, ...figures, ...settingColumns(cases.keys),
    ...(cases.all[0].standing ? ["targets"] : [])], ...rows];
}

/**
 * A long one starts folded.
 * @param {Cases} cases @param {Kpi[]} kpis @param {string} title
 * @param {{heading: string, cell: (each: Case) => Content}[]} leading the columns before the keys
 */
export function caseTable(cases, kpis, title, leading) {
  const headings = [...leading.map(({ heading }) => heading), ...cases.keys.map((key) => cases.words.titled(key)),
    ...kpis.map(titleOf), ...(cases.all[0].standing ? ["Targets"] : [])];
  const rows = cases.all.map((each) => [
    ...leading.map(({ cell }) => cell(each)),
    ...each.settings.map(({ typed }, key) => cases.words.choice(cases.keys[key], typed)),
    ...kpis.map((kpi) =>
      html("span", {}, flatteryMark(cases, each, kpi), withMargin(kpi, cases.estimate(each, kpi)))),
    ...(each.standing ? [standingMark(each.standing)] : [])]);
  return html("div", { class: "cases" },
    html("details", rows.length <= mostOpenRows ? { open: "" } : {}, html("summary", {}, title),
      scroller(title, plainTable(headings, rows, leading.length + cases.keys.length)),
      flatteryNote(cases, cases.all, kpis), standingsNote(cases.all)),
    controls(csvButton("cases.csv", () => casesCsv(cases))));
}
