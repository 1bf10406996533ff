// The KPIs of the variants side by side, with each one's difference from the baseline.
import { csvButton, intervalCells, settingCells, settingColumns } from "./csv.js";
import { button, controls, html, note, section, withCode } from "./dom.js";
import { flatteryMark, flatteryNote } from "./flattery.js";
import { capitalised, figure, margin, unitOf, withMargin } from "./format.js";
import { distinct, inParts } from "./lists.js";
import { standingsNote, targetLine } from "./targets.js";

/** @typedef {import("./cases.js").Cases} Cases */

const mostSideBySide = 4;

/** @param {Kpi} kpi @param {Estimate} difference @param {boolean} real */
function differenceLine(kpi, difference, real) {
  if (difference[0] === null) {
    return html("div", { class: "difference" }, "not comparable");
  }
  const change = difference[0];
  const way = change > 0 ? "higher" : "lower";
  const verdict = kpi.better === "neither" ? way : kpi.better === way ? "better" : "worse";
  const plus = change > 0 && figure(kpi, change) !== figure(kpi, 0) ? "+" : "";
  const text = difference[0] === 0 && !difference[1] ? "the same" : plus + withMargin(kpi, difference);
  return html("div", { class: `difference ${real ? `real ${verdict}` : ""}` },
    real && html("b", { class: "verdict" }, verdict), " ", html("span", { class: "amount" }, text));
}

/** @param {Cases} cases @param {Case} each @param {Kpi} kpi */
function kpiCell(cases, each, kpi) {
  const estimate = cases.estimate(each, kpi);
  const { differences, real = [] } = each;
  return html("td", { "data-case": cases.all.indexOf(each) },
    flatteryMark(cases, each, kpi), html("span", { class: "mean" }, figure(kpi, estimate[0])), " ",
    html("span", { class: "margin" }, margin(kpi, estimate)),
    html("div", { class: "meaning" }, cases.asTime(each, kpi)), targetLine(each, kpi),
    differences && differenceLine(cases.flattered(each, kpi) ? { ...kpi, better: "neither" } : kpi,
      differences[cases.kpis.indexOf(kpi)], real.includes(kpi.name)));
}

/** @param {Cases} cases @param {Case[]} columns @param {Kpi} kpi */
function kpiRow(cases, columns, kpi) {
  const heading = html("th", { scope: "row", title: kpi.name }, kpi.label, " ",
    html("span", { class: "unit" }, unitOf(kpi)),
    html("div", { class: "meaning" }, ...withCode(kpi.meaning)));
  const shown = (kpi.headline && cases.occurs(kpi)) || cases.targetKpis().includes(kpi);
  return html("tr", { "data-kpi": kpi.name, class: shown ? "" : "more" }, heading,
    ...columns.map((each) => kpiCell(cases, each, kpi)));
}

/** @param {Cases} cases @param {Case} each */
function variantHeading(cases, each) {
  if (cases.results.tune || cases.variants.length === 1) {
    return html("th", { scope: "col" }, cases.results.tune ? capitalised(cases.winner) : "Value");
  }
  return html("th", { scope: "col" }, cases.marked(each.variant),
    !each.differences && html("div", { class: "meaning" }, "baseline"));
}

/** @param {Cases} cases @param {Case[]} columns */
function kpiTable(cases, columns) {
  const groups = distinct(cases.kpis.map((kpi) => kpi.group)).map((group) => {
    const rows = cases.kpis.filter((kpi) => kpi.group === group).map((kpi) => kpiRow(cases, columns, kpi));
    const heading = html("th", { scope: "rowgroup", colspan: columns.length + 1 }, group);
    return html("tbody", { class: rows.every((row) => row.matches(".more")) ? "more" : "" },
      html("tr", { class: "group" }, heading), ...rows);
  });
  const headings = columns.map((each) => variantHeading(cases, each));
  return html("table", { class: "kpis", style: `--columns: ${columns.length}` },
    html("thead", {}, html("tr", {}, html("td"), ...headings)), ...groups);
}

/**
 * In the units of summary.json. The last columns say which point of a sweep it is for.
 * @param {Cases} cases @param {Case[]} point
 */
function kpiCsv(cases, point) {
  const rows = point.flatMap((each) => cases.kpis.map((kpi, index) => [
    cases.names.get(each.variant) || "", kpi.name, ...intervalCells(each.kpis[index]),
    ...intervalCells(each.differences ? each.differences[index] : [null, null]),
    cases.all.indexOf(each), ...each.settings.map(({ typed }) => typed), ...settingCells(each)]));
  return [["variant", "kpi", "mean", "low", "high", "difference", "difference_low", "difference_high", "case",
    ...cases.keys, ...settingColumns(cases.keys)], ...rows];
}

/** @param {Cases} cases @param {Case[]} point */
function readingGuide(cases, point) {
  const intervals = point.some((each) => each.replications > 1);
  const verdicts = "it is called better or worse only if it is more than noise, allowing for the number compared.";
  return cases.results.kind !== "score" && note(
    intervals ? "Means over the replications, ± half a 95\u00a0% interval." : "From one replication, with no interval.",
    point.length > 1 && ` Below each figure is its difference from ${point[0].variant}`,
    point.length > 1 && (intervals ? `; ${verdicts}` : "."),
    cases.whichText(point));
}

/** @param {Cases} cases @param {Case[]} point */
export function kpiSection(cases, point) {
  const tables = html("div", { class: "brief" },
    ...inParts(point, mostSideBySide).map((part) => kpiTable(cases, part)));
  const showAll = `Show all ${cases.kpis.length} KPIs`;
  const toggle = button(showAll, () => {
    toggle.textContent = tables.classList.toggle("brief") ? showAll : "Show the main KPIs";
  });
  return section("kpis", "The KPIs", readingGuide(cases, point), tables, flatteryNote(cases, point, cases.kpis),
    standingsNote(point), controls(toggle, csvButton("kpis.csv", () => kpiCsv(cases, point))));
}
