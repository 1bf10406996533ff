// The sequence that a plant really launched: day by day, by option, its latest cars, and beside a simulation.
import { axis, chartFigure, panels } from "./charts.js";
import { Clock } from "./clock.js";
import { csvButton } from "./csv.js";
import { controls, html, legend, note, plainTable, scroller, section } from "./dom.js";
import { figure, fixed, roughTime, titleOf } from "./format.js";
import { spreadOfDelays } from "./hurts.js";
import { dataSet, marker } from "./looks.js";
import { scoredRulesSection } from "./rules.js";

/** @typedef {import("./cases.js").Cases} Cases */

const mostOpenDays = 12;

/** @param {Actual} actual */
function dayNames(actual) {
  return actual.days.map(({ day }) => {
    const clock = new Clock(day);
    return /^\d{4}-\d\d-\d\d$/.test(day) ? `${clock.weekday(0)} ${clock.dayName(0)}` : day;
  });
}

/** @param {Cases} cases @param {Actual} actual @param {Kpi} kpi */
function dayBars(cases, actual, kpi) {
  const [{ variant }] = cases.all;
  const values = actual.days.map((row) => Number(row[kpi.name]) * kpi.scale);
  const scales = { x: { grid: { display: false }, ticks: { maxRotation: 0 } }, y: axis("", { beginAtZero: true }) };
  return chartFigure(titleOf(kpi), kpi.meaning, 200, {
    type: "bar", data: { labels: dayNames(actual), datasets: [dataSet(kpi.label, cases.look(variant), values)] },
    options: { scales },
  });
}

/**
 * A table that can be saved as it is stored.
 * @param {string} name @param {Record<string, any>[]} stored @param {HTMLElement} table
 */
function savable(name, stored, table) {
  const cells = (/** @type {Record<string, any>} */ row) =>
    Object.values(row).map((cell) => (Array.isArray(cell) ? cell.join("|") : cell));
  return [scroller(`Table: ${name}`, table),
    controls(csvButton(`${name}.csv`, () => [Object.keys(stored[0]), ...stored.map(cells)]))];
}

/** @param {Cases} cases @param {Actual} actual */
function daysSection(cases, actual) {
  const { days } = actual;
  const among = (/** @type {string[]} */ ...names) =>
    names.map((name) => cases.kpi(name)).filter((kpi) => cases.occurs(kpi))
      .map((kpi) => (["launched", "max_delay"].includes(kpi.name) ? { ...kpi, decimals: 0 } : kpi));
  const columns = among("launched", "in_sequence", "on_position", "mean_displacement", "max_delay",
    "violations_per_100");
  const rows = dayNames(actual).map((name, at) =>
    [name, ...columns.map((kpi) => figure(kpi, Number(days[at][kpi.name])))]);
  return days.length < 2 ? null : section("days", "Day by day",
    note(actual.days_are === "launched" ? "By the date of the launch."
      : "The launches have no dates, so each day is as many positions as the orders have for it."),
    panels(...among("in_sequence", "violations_per_100").map((kpi) => dayBars(cases, actual, kpi))),
    html("details", days.length <= mostOpenDays ? { open: "" } : {}, html("summary", {}, `All ${days.length} days`),
      ...savable("days", days, plainTable(["Day", ...columns.map(titleOf)], rows, 1))));
}

/** @param {Cases} cases @param {Actual} actual */
function optionsSection(cases, { options }) {
  const [share, overload] = [cases.kpi("in_sequence"), cases.kpi("overload_s")];
  const headings = ["Option", "Rule", "Cars with it", "Of those, in sequence (%)", "Of the others (%)", "Violations",
    titleOf(overload)];
  const rows = options.map((row) => [row.option, row.rule, fixed(row.cars, 0), figure(share, row.in_sequence),
    figure(share, row.in_sequence_of_others), fixed(row.violations, 0), figure(overload, row.overload_s)]);
  return options.length === 0 ? null : section("options", "By option",
    note("An option may look bad for the colours or the days that it goes with; the answer allows for those. ",
      "A rule of 1/3 allows one car in any three. The overload is that of a line that takes a car in every cycle."),
    ...savable("options", options, plainTable(headings, rows, 2)));
}

/** @param {Cases} cases @param {Actual} actual */
function latestSection(cases, { latest }) {
  const takt = cases.takt(cases.all[0]);
  const timed = latest.some((car) => typeof car.delay_s === "number");
  const headings = ["Car", "Positions late", timed ? "By the log" : "As work", "Planned position", "Launched at",
    "Planned for", "Options"];
  const rows = latest.map((car) => [car.id, fixed(car.delay, 0), roughTime(car.delay_s || car.delay * takt),
    fixed(car.planned, 0), fixed(car.position, 0), car.day || "–", car.options.join(", ") || "–"]);
  return latest.length === 0 ? null : section("latest", "The latest cars",
    note("Positions are counted among the cars that are in both files. scored-cars.csv in the results has every car."),
    ...savable("latest-cars", latest, plainTable(headings, rows, 1)));
}

/** @param {Cases} cases @param {Actual} actual */
export function scoreSections(cases, actual) {
  return [daysSection(cases, actual), scoredRulesSection(actual), optionsSection(cases, actual),
    latestSection(cases, actual)];
}

/**
 * For a tuning that matches the actual sequence. It was fitted to two means, so the shapes may well differ.
 * @param {Cases} cases @param {Actual} actual
 */
export function delaysBesideActual(cases, { delays }) {
  const simulated = cases.chosen();
  const real = { ...simulated, variant: "actual", delays };
  const chart = spreadOfDelays(cases, [real, simulated], 320);
  return chart && html("div", {}, chart, legend([[marker(cases.look(real.variant)), "the actual sequence"],
    [marker(cases.look(simulated.variant)), "simulated with this setting"]]));
}
