// A plant's real weeks: last week against its targets and the weeks before, its shifts, stops and suppliers.
import { axisAround, chartFigure, panels } from "./charts.js";
import { Clock, timeOfDay } from "./clock.js";
import { savableTable } from "./csv.js";
import { html, note, plainTable, scroller, section } from "./dom.js";
import { counted, figure, fixed, roughTime, titleOf } from "./format.js";
import { smallUnit, tile } from "./key_figures.js";
import { distinct, sortedBy } from "./lists.js";
import { dataSet, lookAt } from "./looks.js";
import { standingMark } from "./targets.js";

/** @typedef {import("./cases.js").Cases} Cases */

const mostUnfoldedRows = 15;
const [metColour, missedColour] = ["#0072b2", "#b3261e"];

/**
 * "Tue 3 Mar, 14:05"
 * @param {string} iso
 */
export function loggedMoment(iso) {
  const [clock, time] = [new Clock(iso.slice(0, 10)), Date.parse(`1970-01-01${iso.slice(10)}Z`) / 1000];
  return `${clock.weekday(0)} ${clock.dayName(0)}, ${timeOfDay(time)}`;
}

/**
 * Those with a target, and then those of `names` that the periods have.
 * @param {Cases} cases @param {Review} review @param {Period[]} periods @param {string[]} names
 */
function periodKpis(cases, review, periods, ...names) {
  const targeted = review.targets.map(({ kpi }) => kpi);
  const occurs = (/** @type {string} */ name) => name in periods[0] &&
    (name !== "violations_per_100" || targeted.includes(name) || periods.some((period) => period[name]));
  return distinct([...targeted, ...names]).filter(occurs)
    .map((name) => review.clock_kpis.find((kpi) => kpi.name === name) || cases.kpi(name))
    .map((kpi) => (periods.every((period) => Number.isInteger(period[kpi.name] || 0)) && kpi.scale === 1
      ? { ...kpi, decimals: 0 } : kpi));
}

/**
 * With decimals enough that it does not read as its target unless it is.
 * @param {Review} review @param {Kpi} kpi @param {number | null} value
 */
function besideTarget({ targets }, kpi, value) {
  const limit = (targets.find((target) => target.kpi === kpi.name) || { value }).value;
  const fine = { ...kpi };
  while (limit !== value && figure(fine, value) === figure(fine, limit) && fine.decimals < kpi.decimals + 3) {
    fine.decimals += 1;
  }
  return figure(fine, value);
}

/** @param {Cases} cases @param {Review} review */
export function lastWeekTiles(cases, review) {
  const at = review.weeks.findIndex(({ week }) => week === review.last_week);
  const [week, before] = [review.weeks[at], review.weeks[at - 1]];
  const kpis = periodKpis(cases, review, review.weeks, "in_sequence", "build_to_schedule", "launched", "lost_launches",
    "violations_per_100", "max_delay");
  const missedFirst = sortedBy(kpis, ({ name }) => Number(!week.missed_targets.includes(name)));
  return html("div", { class: "tiles" }, ...missedFirst.slice(0, 4).map((kpi) => {
    const target = review.targets.find((each) => each.kpi === kpi.name);
    const [missed, met] = [week.missed_targets, week.met_targets].map((names) => names.includes(kpi.name));
    const unit = ["count", "per 100"].includes(kpi.unit) ? "" : kpi.unit;
    const made = tile(html("span", { title: kpi.meaning }, kpi.label),
      [besideTarget(review, kpi, week[kpi.name]), smallUnit(unit)],
      [target && html("span", {}, `target ${target.limit}: `,
        missed || met ? standingMark(missed ? "missed" : "met") : "not judged"),
      html("span", { class: "meaning" }, week.partial && "A part of the week. ", before &&
        `${figure(kpi, before[kpi.name])}${unit === "%" ? "%" : ""} in ${weekName(before).slice(5)}`)],
      missed ? "worse" : met ? "better" : "");
    made.dataset.figure = kpi.name;
    return made;
  }));
}

/** @param {Period} week */
function weekName({ week, partial }) {
  return partial ? `${week} (part)` : week;
}

/**
 * @param {Review} review @param {Kpi} kpi @param {Period[]} periods @param {string[]} labels
 * @param {string} title @param {number} height
 */
function periodsChart(review, kpi, periods, labels, title, height) {
  const target = review.targets.find((each) => each.kpi === kpi.name);
  const values = periods.map((period) => (period[kpi.name] === null ? null : period[kpi.name] * kpi.scale));
  const colours = periods.map((period) => (period.missed_targets.includes(kpi.name) ? missedColour : metColour));
  const limits = target ? periods.map(() => target.value * kpi.scale) : [];
  const datasets = [
    { ...dataSet(kpi.label, lookAt(1), values), pointBorderColor: colours, pointRadius: periods.length > 30 ? 2.5 : 4.5,
      pointBackgroundColor: periods.map(({ partial }, at) => (partial ? "#fff" : colours[at])), clip: 8 },
    { ...dataSet("Target", { ...lookAt(0), dash: [6, 3] }, limits), pointRadius: 0, borderWidth: 1.5 }];
  const y = { ...axisAround(titleOf(kpi), [...values, ...limits].map((value) => ({ x: 0, y: value })), "y"),
    title: { display: false }, ...(kpi.unit === "%" && Math.max(...values.map(Number)) > 99 ? { max: 100 } : {}) };
  const meaning = [target && `The dashed line is the target, ${target.limit}, and red misses it`,
    periods.some(({ partial }) => partial) && "A hollow point is only partly in the log"].filter(Boolean).join(". ");
  const x = { offset: true, grid: { display: false }, ticks: { maxRotation: 0, autoSkipPadding: 14 } };
  return chartFigure(`${titleOf(kpi)}, ${title}`, meaning, height,
    { type: "line", data: { labels, datasets }, options: { scales: { x, y } } });
}

/** @param {Cases} cases @param {Review} review */
function weeklyKpis(cases, review) {
  return periodKpis(cases, review, review.weeks, "in_sequence", "build_to_schedule", "launched", "lost_launches",
    "violations_per_100", "mean_displacement");
}

/** @param {Review} review @param {Kpi} kpi @param {number} height */
function weekChart(review, kpi, height) {
  return periodsChart(review, kpi, review.weeks, review.weeks.map(({ week }) => week.slice(5)), "week by week", height);
}

/** @param {Cases} cases @param {Review} review */
export function leadingWeeksChart(cases, review) {
  return weekChart(review, weeklyKpis(cases, review)[0], 200);
}

/** @param {Review} review @param {Kpi[]} kpis @param {Period} period */
function periodCells(review, kpis, period) {
  return kpis.map((kpi) => {
    const shown = besideTarget(review, kpi, period[kpi.name]);
    return period.missed_targets.includes(kpi.name)
      ? html("b", { class: "standing missed", title: "Misses its target" }, `✗\u00a0${shown}`) : shown;
  });
}

/** @param {string} title @param {number} rows @param {Content[]} children */
export function foldedRows(title, rows, ...children) {
  return html("details", rows <= mostUnfoldedRows ? { open: "" } : {}, html("summary", {}, title), ...children);
}

/** @param {string} noun @param {number} shown @param {number} all @param {string} which */
function rowsTitle(noun, shown, all, which) {
  return shown < all ? `The ${which} ${fixed(shown, 0)} of ${counted(all, noun)}; summary.json has all`
    : `All: ${counted(all, noun)}`;
}

/** @param {Cases} cases @param {Review} review */
function realWeeksSection(cases, review) {
  const { weeks, targets } = review;
  if (weeks.length < 2) {
    return null;
  }
  const kpis = weeklyKpis(cases, review);
  const rows = weeks.map((week) => [weekName(week), ...periodCells(review, kpis, week)]);
  const stored = weeks.map(({ rules, ...rest }) => ({ ...rest,
    ...Object.fromEntries(Object.entries(rules).map(([name, count]) => [`violations of ${name}`, count])) }));
  return section("real-weeks", "Week by week",
    note("ISO weeks. A shift counts in the week in which it starts.", targets.length > 0 &&
      " ✗ marks a missed target. A target for a count is for a whole week."),
    panels(...kpis.slice(1, 3).map((kpi) => weekChart(review, kpi, 180))),
    foldedRows(`All: ${counted(weeks.length, "week")}`, weeks.length,
      ...savableTable("weeks", stored, plainTable(["Week", ...kpis.map(titleOf)], rows, 1))));
}

/** @param {Cases} cases @param {Review} review */
function shiftsSection(cases, review) {
  const { shifts, last_week: week } = review;
  const recent = shifts.filter((shift) => shift.week === week);
  if (shifts.length < 2 || recent.length === 0) {
    return null;
  }
  const kpis = periodKpis(cases, review, shifts, "in_sequence", "launched", "lost_launches", "violations_per_100");
  const worst = review.worst_shifts;
  const table = (/** @type {Period[]} */ some) => plainTable(["Shift from", ...kpis.map(titleOf)], some.map((shift) => [
    html("span", {}, loggedMoment(shift.from), html("span", { class: "meaning" }, !shift.planned && " extra",
      shift.partial && " part"), worst.includes(shift.from) && worstMark()), ...periodCells(review, kpis, shift)]), 1);
  const labels = recent.map(({ from }) => loggedMoment(from).replace(/ .*,/, ""));
  return section("shifts", `The shifts of week ${week}`,
    recent.some(({ planned }) => !planned) && note("An extra shift is work that the calendar does not have."),
    recent.length > 2 && periodsChart(review, cases.kpi("in_sequence"), recent, labels, "shift by shift", 180),
    ...savableTable("shifts", shifts, table(recent)),
    recent.length < shifts.length && html("details", {},
      html("summary", {}, rowsTitle("shift", shifts.length, review.all_shifts, "last")),
      scroller("Table: all shifts", table(shifts))));
}

export function worstMark() {
  return html("b", { class: "standing missed worst" }, " worst");
}

/** @param {Review} review */
function stopsSection({ stops, all_stops: all, shortest_stop_s: shortest, last_week: week }) {
  const priced = stops.some((stop) => stop.lost_launches !== null);
  const table = (/** @type {Review["stops"]} */ some) => plainTable(
    ["From", "Until", "Working time", ...(priced ? ["Lost launches"] : [])],
    some.map((stop) => [loggedMoment(stop.from),
      stop.until.startsWith(stop.from.slice(0, 10)) ? stop.until.slice(11, 16) : loggedMoment(stop.until),
      roughTime(stop.working_s), ...(priced ? [fixed(Number(stop.lost_launches), 0)] : [])]), 2);
  const recent = stops.filter((stop) => stop.week === week);
  const longest = sortedBy(all <= mostUnfoldedRows || recent.length === 0 ? stops : recent, (stop) => -stop.working_s)
    .slice(0, mostUnfoldedRows);
  return all === 0 ? null : section("stops", "Stops",
    note(`Gaps of ${roughTime(Number(shortest))} or more between two scans in working time. `,
      all > mostUnfoldedRows && recent.length > 0 ? `These are the longest of ${week}.` : "The longest first."),
    ...savableTable("stops", stops, table(longest)),
    longest.length < all && html("details", {}, html("summary", {}, rowsTitle("stop", stops.length, all, "last")),
      scroller("Table: all stops", table(stops))));
}

/** @param {Review} review */
function missingSection({ missing, all_missing: all }) {
  const rows = missing.map((car) => [car.id, car.day || "–", car.due ? loggedMoment(car.due) : "–"]);
  return all === 0 ? null : section("missing", "Cars still missing",
    note("The log has cars that were planned after them. Each was due when another took its place. No KPI counts ",
      "them, except as not built to schedule."),
    foldedRows(rowsTitle("car", rows.length, all, "oldest"), rows.length,
      ...savableTable("missing-cars", missing, plainTable(["Car", "Planned for", "Due"], rows, 3))));
}

/** @param {Cases} cases @param {Review} review */
function suppliersSection(cases, { suppliers, weeks, last_week: week }) {
  const share = cases.kpi("in_sequence");
  const [byWeek, trucks] = [weeks.length > 1, suppliers.some((row) => row.trucks !== null)];
  const rows = suppliers.map((row) => [html("a", { href: encodeURI(row.page) }, row.supplier), fixed(row.cars, 0),
    figure(share, row.in_sequence), ...(byWeek ? [figure(share, row.in_last_week)] : []),
    ...(trucks ? [row.trucks === null ? "–" : `${row.late_trucks} of ${row.trucks}`] : [])]);
  return rows.length === 0 ? null : section("suppliers", "Suppliers",
    note("Counted among the cars that take a supplier's parts. Each name leads to a page in the folder ",
      html("code", {}, "suppliers"), " that has nothing of the others, and can be sent. This report has them all."),
    ...savableTable("suppliers", suppliers, plainTable(["Supplier", "Cars", titleOf(share),
      ...(byWeek ? [`In ${week} (%)`] : []), ...(trucks ? ["Late trucks"] : [])], rows, 1)));
}

/** @param {Cases} cases @param {Review} review */
export function reviewSections(cases, review) {
  return [realWeeksSection(cases, review), shiftsSection(cases, review), stopsSection(review), missingSection(review),
    suppliersSection(cases, review)];
}

/**
 * None for a tuning, or for a score from before there were weeks.
 * @param {Cases["results"]} results
 */
export function reviewOf({ actual }) {
  return actual && "weeks" in actual ? /** @type {Actual & Review} */ (actual) : null;
}
