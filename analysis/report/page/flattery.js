// The mark on a figure that looks better than it is, as the line stood still.
import { html, note } from "./dom.js";

/** @typedef {import("./cases.js").Cases} Cases */

export const flatteryMeaning = "flattered by a line that stood still";

/** @param {Cases} cases @param {Case} each @param {Kpi} kpi */
export function flatteryMark(cases, each, kpi) {
  return cases.flattered(each, kpi) && html("b", { class: "flattered", title: flatteryMeaning }, "!");
}

/** @param {Cases} cases @param {Case[]} some @param {Kpi[]} kpis */
export function flatteryNote(cases, some, kpis) {
  return some.some((each) => kpis.some((kpi) => cases.flattered(each, kpi))) &&
    note(html("b", { class: "flattered" }, "!"), `marks a figure that is ${flatteryMeaning}.`);
}
