// What the cases cost, by cause, for a car and for a year, and how far each price may move.
import { axis, chartFigure, namesAxis } from "./charts.js";
import { html, legend, note, plainTable, scroller, section } from "./dom.js";
import { fixed, money, moneyScale } from "./format.js";
import { distinct } from "./lists.js";
import { marker } from "./looks.js";

/** @typedef {import("./cases.js").Cases} Cases */

// Tol's muted scheme, so that a cause is not taken for a variant.
const causeColours =
  ["#332288", "#88ccee", "#cc6677", "#ddcc77", "#117733", "#aa4499", "#44aa99", "#882255", "#999933"];

/** @param {Case} each */
function costsOf(each) {
  return /** @type {Costs} */ (each.costs);
}

/** @param {Case} each @param {string} name @returns {Estimate} */
function yearlyAmount(each, name) {
  const { causes, timesAYear } = costsOf(each);
  const [mean, half] = new Map(causes).get(name) || [0, 0];
  return [mean === null ? null : mean * timesAYear, half === null ? null : half * timesAYear];
}

/**
 * Those that come to anything.
 * @param {Case[]} shown
 */
function causesOf(shown) {
  return distinct(shown.flatMap((each) => costsOf(each).causes.filter(([, [mean]]) => mean).map(([name]) => name)));
}

/** @param {Cases} cases @param {string} name */
function causeTitle(cases, name) {
  return name === "fixed" ? "Fixed amount" : name === "capital" ? "Capital" : cases.words.title(name);
}

/** @param {Cases} cases @param {Case[]} shown */
export function causesChart(cases, shown) {
  const perCar = cases.decisiveKpi().name === "cost_per_car";
  const total = (/** @type {Case} */ each) => Number(costsOf(each)[perCar ? "perCar" : "perYear"][0]);
  const scale = (/** @type {Case} */ each) => (perCar ? total(each) / Number(costsOf(each).perYear[0]) || 0 : 1);
  const datasets = causesOf(shown).map((name, at) => ({
    label: causeTitle(cases, name), backgroundColor: causeColours[at % causeColours.length],
    data: shown.map((each) => Number(yearlyAmount(each, name)[0]) * scale(each)),
  }));
  const labels = shown.map((each) => [cases.variants.length > 1 ? each.variant : "In all", money(total(each))]);
  const { currency } = costsOf(shown[0]);
  const [unit, size] = moneyScale(Math.max(...shown.map((each) => Math.abs(total(each)))));
  const ticks = { maxTicksLimit: 6, maxRotation: 0, callback: (/** @type {number} */ amount) => money(amount * unit) };
  const scales = {
    x: axis(size && `${size} ${currency}`.trim(), { stacked: true, ticks }),
    y: { ...namesAxis(labels), stacked: true },
  };
  const made = chartFigure(`The cost of a ${perCar ? "car" : "year"}, by cause${currency && ` (${currency})`}`,
    "The shortest bar is the cheapest", 56 + 54 * shown.length,
    { type: "bar", data: { labels, datasets }, options: { indexAxis: "y", scales } });
  made.append(legend(datasets.map((set) =>
    [marker({ colour: set.backgroundColor, shape: "rect", dash: [] }), set.label])));
  return made;
}

/**
 * To three digits, and written out, so that a column can be read down.
 * @param {Estimate} amount
 */
function amountCell([mean, half]) {
  const size = Math.max(Math.abs(mean || 0), half || 0);
  const last = size > 0 ? Math.floor(Math.log10(size)) - 2 : 0;
  const written = (/** @type {number} */ value) =>
    fixed(Math.round(value / 10 ** last) * 10 ** last || Number(value.toPrecision(1)), Math.max(0, -last));
  return mean === null ? "–"
    : html("span", {}, written(mean), half ? html("span", { class: "margin" }, ` ±\u00a0${written(half)}`) : "");
}

/** @param {Cases} cases @param {Case[]} shown */
function causesTable(cases, shown) {
  const rows = causesOf(shown).map((name) => [html("span", { title: name }, causeTitle(cases, name)),
    ...shown.map((each) => amountCell(yearlyAmount(each, name)))]);
  const totals = [["A year in all", ...shown.map((each) => amountCell(costsOf(each).perYear))],
    ["For each car", ...shown.map((each) => amountCell(costsOf(each).perCar))]];
  const headings = shown.map((each) => (shown.length > 1 ? cases.marked(each.variant) : "Amount"));
  const table = plainTable([`In a year ${costsOf(shown[0]).currency.replace(/.+/, "($&)")}`, ...headings],
    [...rows, ...totals], 1);
  table.tBodies[0].rows[rows.length].classList.add("first");
  return scroller("The cost by cause", table);
}

/** @param {Cases} cases @param {PriceRange[]} ranges */
function rangesTable(cases, ranges) {
  const rivalName = (/** @type {Case} */ each) =>
    (cases.results.tune || cases.variants.length === 1 ? cases.settingsText(each) : each.variant);
  const end = (/** @type {PriceEnd} */ reached) => (reached
    ? html("span", {}, money(reached.price),
      html("div", { class: "meaning" }, `then ${rivalName(cases.all[reached.case])}`))
    : "no limit");
  const rows = ranges.filter(({ name, price, most }) => name !== "fixed" || price !== 0 || most).map((range) =>
    [html("span", { title: range.name }, causeTitle(cases, range.name)), money(range.price), end(range.least),
      end(range.most)]);
  return html("div", { class: "prices" }, html("h3", {}, "How far could a price move?"),
    note(`The cheapest case (${cases.label(cases.chosen())}) stays the cheapest within these limits, if one price `,
      "moves at a time and keeps its sign. They go by the means. The fixed amount is that case's own, and like a ",
      "key's price it is for the counted time."),
    scroller("The limits of the prices", plainTable(["Price of one unit", "Given", "Down to", "Up to"], rows, 1)));
}

/** @param {Cases} cases @param {Case[]} point */
export function moneySection(cases, point) {
  const shown = cases.fewOf(point);
  if (!cases.priced() || shown.length === 0) {
    return null;
  }
  const choice = cases.results.tune || cases.results.decision;
  const ranges = (choice && choice.price_ranges) || [];
  return section("money", "The money",
    note("At the scenario's prices, ± half a 95\u00a0% interval. A year is 52 weeks like those simulated.",
      cases.whichText(shown)),
    causesTable(cases, shown), ranges.length > 0 && point.includes(cases.chosen()) && rangesTable(cases, ranges));
}
