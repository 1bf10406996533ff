// The sequence that a plant really launched: day by day, by option, its latest cars, and beside a simulation.
import { axis, chartFigure, panels } from "./charts.js";
import { Clock } from "./clock.js";
import { savableTable } from "./csv.js";
import { html, legend, note, plainTable, section } from "./dom.js";
import { figure, fixed, roughTime, titleOf } from "./format.js";
import { spreadOfDelays } from "./hurts.js";
import { dataSet, marker } from "./looks.js";
import { foldedRows, loggedMoment, reviewOf, reviewSections, worstMark } from "./real_weeks.js";
import { scoredRulesSection } from "./rules.js";

/** @typedef {import("./cases.js").Cases} Cases */

/** @param {Actual} actual */
function dayNames(actual) {
  return actual.days.map(({ day }) => {
    const clock = new Clock(day);
    return /^\d{4}-\d\d-\d\d$/.test(day) ? `${clock.weekday(0)} ${clock.dayName(0)}` : day;
  });
}

/** @param {Cases} cases @param {Actual} actual @param {Kpi} kpi */
function dayBars(cases, actual, kpi) {
  const look = cases.look(cases.all[0].variant);
  const marks = kpi.name === "in_sequence" && actual.worst_day !== undefined;
  const backgroundColor = actual.days.map(({ day }) => (marks && day === actual.worst_day ? "#b3261e" : look.colour));
  const values = actual.days.map((row) => Number(row[kpi.name]) * kpi.scale);
  const scales = { x: { grid: { display: false }, ticks: { maxRotation: 0 } }, y: axis("", { beginAtZero: true }) };
  return chartFigure(titleOf(kpi), kpi.meaning + (marks ? ". The worst day is red" : ""), 200, {
    type: "bar", options: { scales },
    data: { labels: dayNames(actual), datasets: [{ ...dataSet(kpi.label, look, values), backgroundColor }] },
  });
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
    [html("span", {}, name, days[at].day === actual.worst_day && worstMark()),
      ...columns.map((kpi) => figure(kpi, Number(days[at][kpi.name])))]);
  return days.length < 2 ? null : section("days", "Day by day",
    note(actual.days_are === "launched" ? "By the date of the launch, from midnight to midnight."
      : "The launches have no dates, so each day is as many positions as the orders have for it."),
    panels(...among("in_sequence", "violations_per_100").map((kpi) => dayBars(cases, actual, kpi))),
    foldedRows(`All: ${days.length} days`, days.length,
      ...savableTable("days", days, plainTable(["Day", ...columns.map(titleOf)], rows, 1))));
}

/** @param {Cases} cases @param {Actual} actual */
function optionsSection(cases, { options }) {
  const [share, overload] = [cases.kpi("in_sequence"), cases.kpi("overload_s")]; // no overload without a cycle
  const headings = ["Option", "Rule", "Cars with it", "Of those, in sequence (%)", "Of the others (%)", "Violations",
    ...(overload ? [titleOf(overload)] : [])];
  const rows = options.map((row) => [row.option, row.rule, fixed(row.cars, 0), figure(share, row.in_sequence),
    figure(share, row.in_sequence_of_others), fixed(row.violations, 0),
    ...(overload ? [figure(overload, row.overload_s)] : [])]);
  return options.length === 0 ? null : section("options", "By option",
    note("An option may look bad for the colours or the days that it goes with; the answer allows for those. ",
      "A rule of 1/3 allows one car in any three. ",
      overload && "The overload is that of a line that takes a car in every cycle."),
    ...savableTable("options", options, plainTable(headings, rows, 2)));
}

/** @param {Cases} cases @param {Actual} actual */
function latestSection(cases, { latest }) {
  const takt = cases.takt(cases.all[0]);
  const timed = latest.some((car) => typeof car.delay_s === "number");
  const dated = latest.some((car) => car.time);
  const headings = ["Car", "Positions late", timed ? "By the log" : "As work", "Planned position", "Launch position",
    ...(dated ? ["Launched"] : []), "Planned for", "Options"];
  const rows = latest.map((car) => [car.id, fixed(car.delay, 0),
    timed || takt ? roughTime(car.delay_s || car.delay * takt) : "–", fixed(car.planned, 0), fixed(car.position, 0),
    ...(car.time ? [loggedMoment(car.time)] : []), car.day || "–", car.options.join(", ") || "–"]);
  const review = reviewOf(cases.results);
  return latest.length === 0 ? null : section("latest", "The latest cars",
    note("Positions are counted among the cars that are in both files. scored-cars.csv in the results has every car."),
    review && review.weeks.length > 1 && spreadOfDelays(cases, cases.all, 220), // else the first page has it
    ...savableTable("latest-cars", latest, plainTable(headings, rows, 1)));
}

/** @param {Cases} cases @param {Actual} actual */
export function scoreSections(cases, actual) {
  const review = reviewOf(cases.results);
  return [...(review ? reviewSections(cases, review) : []), daysSection(cases, actual), scoredRulesSection(actual),
    optionsSection(cases, actual), latestSection(cases, actual)];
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
