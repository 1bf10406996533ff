// The scenario's targets, and how much buffer or stock is enough. The results have decided both.
import { html, note, plainTable, scroller } from "./dom.js";
import { distinct } from "./lists.js";

/** @typedef {import("./cases.js").Cases} Cases */

/** @param {Standing} standing */
export function standingMark(standing) {
  return html("b", { class: `standing ${standing.replace(/.* /, "")}` }, standing);
}

/**
 * "target >= 95%: met"
 * @param {Case} each @param {Kpi} kpi
 */
export function targetLine({ targets = [] }, kpi) {
  const target = targets.find((one) => one.kpi === kpi.name);
  return target && html("div", { class: "target" }, `target ${target.limit}: `, standingMark(target.standing));
}

/** @param {Case[]} some */
export function standingsNote(some) {
  const standings = some.flatMap(({ targets = [] }) => targets.map(({ standing }) => standing));
  const meanings = [
    standings.some((standing) => standing.startsWith("narrowly")) &&
      "A target is narrowly met or missed where its limit lies within the 95\u00a0% interval, so noise may turn it. ",
    standings.includes("flattered") && "A flattered target is met only while the line stands still."];
  return meanings.some(Boolean) && note(...meanings);
}

/** @param {Cases} cases @param {Sizing} sizing @param {Need} need */
function needCell(cases, { key }, need) {
  const value = (/** @type {number} */ id) => cases.all[id].settings[cases.keys.indexOf(key)].typed;
  const remarks = [
    need.narrow && "may be noise", need.lesser !== null && `${value(need.lesser)} is enough too`,
    need.fails !== null && `${value(need.fails)} is not`, need.builds_less && "builds fewer cars"].filter(Boolean);
  return html("span", {}, need.case === null ? `none up to ${value(need.largest)}` : value(need.case),
    need.leanest && " or less",
    remarks.length > 0 && html("div", { class: "meaning" }, remarks.join("; ")));
}

/** @param {Cases} cases @param {Sizing} sizing */
function needsTable(cases, sizing) {
  const others = cases.keys.flatMap((key, at) => (key !== sizing.key && cases.levels[at].length > 1 ? [at] : []));
  const settings = (/** @type {Need} */ { largest }) =>
    others.map((at) => cases.words.choice(cases.keys[at], cases.all[largest].settings[at].typed));
  const points = distinct(sizing.needs.map((need) => JSON.stringify(settings(need))));
  const rows = points.map((point) => [...JSON.parse(point), ...sizing.needs
    .filter((need) => JSON.stringify(settings(need)) === point).map((need) => needCell(cases, sizing, need))]);
  const headings = [...others.map((at) => cases.words.titled(cases.keys[at])),
    ...cases.variants.map((variant) => (cases.variants.length > 1 ? cases.marked(variant) : "Enough"))];
  return html("div", { class: "enough" }, html("h3", {}, "How much is enough?"),
    note(`${cases.words.title(sizing.key)}. The least that was swept and `,
      sizing.by_targets ? "meets the targets." : "loses no launch to blocked bodies in any run."),
    scroller("How much is enough", plainTable(headings, rows, others.length)));
}

/** @param {Cases} cases */
export function enoughTables(cases) {
  return (cases.results.enough || []).map((sizing) => needsTable(cases, sizing));
}

/**
 * Whether the case has just enough of one of these keys.
 * @param {Cases} cases @param {Case} each @param {number[]} keys
 */
export function justEnough(cases, each, keys) {
  return (cases.results.enough || []).some(({ key, needs }) => keys.includes(cases.keys.indexOf(key)) &&
    needs.some((need) => need.case !== null && cases.all[need.case] === each));
}
