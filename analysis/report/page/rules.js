// Each rule's violations: in the simulated cases, and in a real sequence with their places.
import { launchedOrder } from "./close_up_stretch.js";
import { html, note, plainTable, scroller, section } from "./dom.js";
import { fixed, withMargin } from "./format.js";
import { distinct } from "./lists.js";
import { ink } from "./looks.js";
import { stripsPicture, stripsText } from "./strips.js";

/** @typedef {import("./cases.js").Cases} Cases */

/** @param {{weight?: number, hard?: boolean}} rule */
export function rankOf({ weight = 1, hard }) {
  return [hard && "hard", weight !== 1 && `weight ${weight}`].filter(Boolean).join(", ");
}

/** @param {Cases} cases @param {Case[]} point */
export function rulesSection(cases, point) {
  const shown = cases.fewOf(point);
  const known = (/** @type {Case} */ { rules = [] }) => rules.filter(([, [mean]]) => mean !== null);
  const names = distinct(shown.flatMap((each) => known(each).map(([name]) => name)));
  const measure = { label: "Violations", unit: "count", scale: 1, decimals: 1 };
  const rows = names.map((name) => {
    const { options, rules = {} } = cases.scenario(shown[0]);
    const own = new Map([...Object.entries(options), ...Object.entries(rules)]).get(name) || {};
    return [name, rankOf(own),
      ...shown.map((each) => withMargin(measure, new Map(each.rules).get(name) || [null, null]))];
  });
  const headings = shown.map((each) => (shown.length > 1 ? cases.marked(each.variant) : "Violations"));
  return rows.length === 0 ? null : section("rules", "Rule by rule",
    note("Violations in a run, after the warm-up, ± half a 95\u00a0% interval.", cases.whichText(shown)),
    scroller("Table: rules", plainTable(["Rule", "Rank", ...headings], rows, 2)));
}

/** @param {Actual} actual */
export function scoredRulesSection({ rules = [], worst_stretch: stretch }) {
  if (rules.length === 0 || !stretch) {
    return null;
  }
  const rows = rules.map((rule) => [rule.name, rule.limit, rankOf(rule), rule.where || "–", fixed(rule.violations, 0)]);
  const order = launchedOrder(stretch);
  const grid = { positions: [...order.keys()], rules: stretch.rules, hit: new Set() };
  const strip = { title: "As launched", colour: ink, order, breaches: stretch.breaches, blocked: new Set() };
  return section("rules", "Rule by rule",
    scroller("Table: rules", plainTable(["Rule", "Limit", "Rank", "Broken at positions", "Violations"], rows, 4)),
    html("h3", {}, stretch.breaches.length > 0 ? "The worst stretch" : "The first cars"), note(stripsText(grid)),
    ...stripsPicture([strip], grid));
}
