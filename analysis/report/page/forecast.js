// A forecast: its courses against the clock, its cases side by side, and the launch list.
import { bands } from "./chart_marks.js";
import { axis, chartFigure } from "./charts.js";
import { timeOfDay } from "./clock.js";
import { button, controls, html, legend, note, plainTable, scroller, section } from "./dom.js";
import { day, fixed, hour, titleOf, withMargin } from "./format.js";
import { dataSet, ink, lookAt, marker } from "./looks.js";

/** @typedef {import("./cases.js").Cases} Cases */

const mostForecastRows = 120;

/** @param {Cases} cases @param {Forecast} forecast */
function clockAxis(cases, { times }) {
  const [min, max] = [times[0], times[times.length - 1]];
  const step = [0.25, 1, 2, 6, 24].map((hours) => hours * hour).find((each) => max - min <= 12 * each) || 7 * day;
  const first = Math.ceil(min / step);
  const ticks = Array.from({ length: Math.floor(max / step) - first + 1 }, (_, at) => ({ value: (first + at) * step }));
  const clock = cases.clock(cases.all[0]);
  const callback = (/** @type {number} */ time) => (time % day === 0 ? clock.dayName(time) : timeOfDay(time));
  return {
    type: "linear", min, max, afterBuildTicks: (/** @type {ChartScale} */ scale) => (scale.ticks = ticks),
    afterFit: (/** @type {{paddingRight: number}} */ scale) => (scale.paddingRight = 18),
    ticks: { maxRotation: 0, callback },
  };
}

/**
 * One panel of the chart. The chosen case, where it is not the plant as it is, has its median alone.
 * @param {Cases} cases @param {Forecast} forecast @param {string} title @param {Course} course @param {number[]} actual
 */
function coursePanel(cases, forecast, title, { band, chosen }, actual = []) {
  const line = (/** @type {Look} */ look, /** @type {number[]} */ values) => ({
    ...dataSet(title, look, values.map((y, at) => ({ x: forecast.times[at], y }))), pointRadius: 0, clip: false });
  const middles = band.map(([low, , high], at) =>
    ({ x: forecast.times[at], y: (low + high) / 2, yHalf: (high - low) / 2 }));
  const datasets = [line({ ...lookAt(0), colour: ink, dash: [2, 3] }, actual), line(lookAt(1), chosen || []),
    line(lookAt(0), band.map(([, median]) => median)),
    { ...line(lookAt(0), []), data: middles, showLine: false, pointHitRadius: 0 }];
  const y = axis("", {
    beginAtZero: true, suggestedMax: Math.max(1, ...band.map(([, , high]) => high)),
    ticks: { maxTicksLimit: 4, precision: 0 }, afterFit: (/** @type {{width: number}} */ scale) => (scale.width = 44),
  });
  const callbacks = {
    title: (/** @type {{raw: ChartPoint}[]} */ [{ raw }]) => timeOfDay(raw.x),
    label: (/** @type {{raw: ChartPoint}} */ { raw }) => fixed(Number(raw.y), 0),
  };
  const options = { scales: { x: clockAxis(cases, forecast), y }, plugins: { tooltip: { callbacks } } };
  return chartFigure(title, "", forecast.stock.length > 2 ? 85 : 125,
    { type: "line", data: { datasets }, options, plugins: [bands] });
}

/** @param {Cases} cases @param {Forecast} forecast */
export function forecastChart(cases, forecast) {
  const [today, chosen] = [cases.all[forecast.today], cases.all[forecast.case]];
  /** @type {[Element, string][]} */
  const entries = [[marker(lookAt(0)),
    `${cases.all.length > 1 ? `${cases.label(today)}: the` : "The"} median, and the band of nine runs in ten`]];
  if (chosen !== today) {
    entries.push([marker(lookAt(1)), `${cases.label(chosen)}: the median`]);
  }
  if (forecast.actual.length > 1) {
    entries.push([marker({ ...lookAt(1), colour: ink }), "What the plant really launched (dotted)"]);
  }
  return forecast.launches.band.length === 0 ? null : html("div", { class: "leading" }, legend(entries),
    ...forecast.stock.map((part) => coursePanel(cases, forecast, `Stock of ${part.name} (pieces)`, part)),
    coursePanel(cases, forecast, "Bodies in the buffer before assembly", forecast.buffer),
    coursePanel(cases, forecast, "Cars launched from now", forecast.launches, forecast.actual));
}

/** @param {Cases} cases @param {Forecast} forecast */
export function prospectsSection(cases, forecast) {
  const names = forecast.stock.map(({ name }) => name);
  const kpis = ["launched", "violations", ...(cases.priced() ? ["cost"] : [])].map((name) => cases.kpi(name));
  const spelt = (/** @type {Prospect | undefined} */ event) => (event && event.median
    ? `${event.median.slice(11, 16)}${event.chance < 1 ? ` (${fixed(100 * event.chance, 0)} %)` : ""}` : "no");
  const rows = cases.all.slice(0, mostForecastRows).flatMap((each) => (each.forecast && each.replications > 0 ? [[
    cases.label(each), spelt(each.forecast.line_stops),
    ...names.map((name) => spelt(each.forecast && each.forecast.runs_out[name])),
    ...kpis.map((kpi) => withMargin(kpi, cases.estimate(each, kpi)))]] : []));
  const headings = ["Case", "Line stops", ...names.map((name) => `${name} runs out`), ...kpis.map(titleOf)];
  return rows.length < 2 ? null : section("prospects", "The cases",
    note("A time is the median of the runs in which it happens, with its chance if that is not certain."),
    scroller("The cases", plainTable(headings, rows, 1)));
}

/** @param {Cases} cases @param {Forecast} forecast */
export function launchListSection(cases, forecast) {
  const clock = cases.clock(cases.all[0]);
  const rows = forecast.list.map(([position, id, time]) =>
    [String(position), id, `${clock.weekday(time)} ${timeOfDay(time)}`]);
  const print = button("Print the list alone", () => {
    document.body.classList.add("list-alone");
    window.addEventListener("afterprint", () => document.body.classList.remove("list-alone"), { once: true });
    window.print();
  });
  return section("launch-list", "The launch list",
    note(`What to launch if nothing else goes wrong${
      cases.all.length > 1 ? `, under ${cases.label(cases.all[forecast.case])}` : ""}.`,
    " It is also in launch-list.csv and launch-list.xlsx."),
    controls(print), html("div", { class: "in-columns" }, plainTable(["Position", "Car", "Time"], rows, 3)));
}
