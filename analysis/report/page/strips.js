// Cars as columns and rules as rows, with a frame wherever a rule is broken.
import { html, legend, scroller, svg, swatch } from "./dom.js";
import { counted, fixed } from "./format.js";
import { indices, sortedBy, sum } from "./lists.js";

/**
 * One order of cars.
 * @typedef {{title: Content, colour: string, order: Map<number, Car>, breaches: Breach[], blocked: Set<number>}} Strip
 */
/**
 * What the strips share.
 * @typedef {object} Grid
 * @property {number[]} positions
 * @property {Rule[]} rules
 * @property {Set<number>} hit the planned positions of the cars that are marked as held
 */

const rowHeight = 18; // pixels, as is --row in the style sheet
const flagHeight = 10;
const mostRuleRows = 20;

/**
 * Columns are shares of the width, so the picture fits any page.
 * @param {Grid} grid @param {number} columns
 */
function across({ positions }, columns) {
  return `${((100 * columns) / positions.length).toFixed(3)}%`;
}

/** @param {Strip} strip @param {Grid} grid @param {number} rule */
function breachesOf({ breaches }, { positions }, rule) {
  return sortedBy(breaches.filter(([at, own]) => own === rule && positions.includes(at)), ([at]) => at);
}

/** @param {Strip} strip @param {Grid} grid @param {number} rule */
function violationsIn(strip, grid, rule) {
  return sum(breachesOf(strip, grid, rule).map(([, , violations]) => violations));
}

/**
 * Windows that overlap share one frame.
 * @param {Strip} strip @param {Grid} grid @param {number} rule
 */
function overSpans(strip, grid, rule) {
  /** @type {{first: number, last: number}[]} */
  const spans = [];
  for (const [position, , , cars] of breachesOf(strip, grid, rule)) {
    const last = position - grid.positions[0];
    const [first, previous] = [Math.max(0, last - cars + 1), spans[spans.length - 1]];
    if (previous && first <= previous.last) {
      previous.last = last;
    } else {
      spans.push({ first, last });
    }
  }
  return spans;
}

/** @param {Strip} strip @param {Grid} grid @param {number} rule @param {number} row */
function ruleRow(strip, grid, rule, row) {
  const top = flagHeight + row * rowHeight;
  const frames = overSpans(strip, grid, rule).map(({ first, last }) => svg("rect", {
    class: "over", x: across(grid, first), width: across(grid, last - first + 1), y: top + 1.5, height: 15, rx: 3,
  }));
  const cells = grid.positions.map((position, column) => (Object(strip.order.get(position))[3].includes(rule)
    ? svg("rect", { x: across(grid, column + 0.17), width: across(grid, 0.66), y: top + 4, height: 10, rx: 1.5 })
    : svg("circle", { class: "without", cx: across(grid, column + 0.5), cy: top + 9, r: 1 })));
  return svg("g", { fill: strip.colour }, ...frames, ...cells);
}

/**
 * Each car's flag if it was blocked, and its tooltip.
 * @param {Strip} strip @param {Grid} grid @param {number} height
 */
function carColumns({ order, blocked }, grid, height) {
  return grid.positions.map((position, column) => {
    const [id, planned] = /** @type {Car} */ (order.get(position));
    const held = blocked.has(planned);
    return svg("g", { class: held && grid.hit.has(planned) ? "car held" : "car" },
      svg("title", {}, `${id}: planned ${planned}, here ${position}${held ? ", blocked" : ""}`),
      svg("rect", { x: across(grid, column + 0.04), width: across(grid, 0.92), height, rx: 2 }),
      held && svg("circle", { cx: across(grid, column + 0.5), cy: 5.5, r: 2.5 }));
  });
}

/** @param {Strip} strip @param {Grid} grid @param {number[]} rows the rules that have one */
function stripFigure(strip, grid, rows) {
  const { positions, rules } = grid;
  const violations = counted(sum(rules.map((_, rule) => violationsIn(strip, grid, rule))), "violation");
  const moved = sum(positions.map((at) => Math.abs(at - /** @type {Car} */ (strip.order.get(at))[1])));
  const stability = moved > 0 ? `, mean displacement ${fixed(moved / positions.length, 1)}` : "";
  const height = flagHeight + rows.length * rowHeight;
  const names = rows.map((rule) => rules[rule]).map(({ name, limit }) =>
    html("div", { title: `${name}: ${limit}` }, html("span", {}, name), html("span", { class: "unit" }, limit)));
  return html("figure", { class: "strip" },
    html("figcaption", {}, html("b", {}, strip.title), html("span", {}, violations + stability)),
    html("div", { class: "options" }, ...names),
    svg("svg", { height, role: "img", "aria-label": `${positions.length} cars with ${violations}` },
      ...carColumns(strip, grid, height), ...rows.map((rule, row) => ruleRow(strip, grid, rule, row))));
}

/**
 * The words that end a note on the picture.
 * @param {Grid} grid
 */
export function stripsText({ positions, rules }) {
  return `Each column is a car, in launch order from position ${fixed(positions[0], 0)} to ` +
    `${fixed(positions[positions.length - 1], 0)}. A rule of 1/3 allows one car in any three.` +
    (rules.length > mostRuleRows ? ` The ${mostRuleRows} rules that are broken most have a row.` : "");
}

/** @param {Strip[]} strips @param {Grid} grid @param {[Element, string][]} more for the legend */
export function stripsPicture(strips, grid, ...more) {
  const broken = (/** @type {number} */ rule) => sum(strips.map((strip) => violationsIn(strip, grid, rule)));
  const rows = sortedBy(sortedBy(indices(grid.rules.length), (rule) => -broken(rule)).slice(0, mostRuleRows), Number);
  return [legend([[swatch("option"), "one of the rule's cars"], [swatch("over"), "the rule is broken"], ...more]),
    html("p", { class: "note on-phone" }, "Scroll sideways for the later cars."),
    scroller("The cars and the rules", ...strips.map((strip) => stripFigure(strip, grid, rows)))];
}
