// The first page, which stands alone: what to do, what it is worth, what the catch is, and one chart.
import { whiskers } from "./chart_marks.js";
import { axis, chartFigure, namesAxis } from "./charts.js";
import { html, note, pagePart } from "./dom.js";
import { flatteryNote } from "./flattery.js";
import { titleOf, withMargin } from "./format.js";
import { spreadOfDelays, shopsByState } from "./hurts.js";
import { keyFigures } from "./key_figures.js";
import { causesChart } from "./money.js";
import { lastWeekTiles, leadingWeeksChart, reviewOf } from "./real_weeks.js";
import { delaysBesideActual } from "./score.js";
import { sweepChart, sweptKeys } from "./sweep.js";
import { tuneChart } from "./tune.js";
import { differingKeys } from "./words.js";

/** @typedef {import("./cases.js").Cases} Cases */

const jargon = [
  ["violation", "A violation is one car too many with the same option in a short run, which overloads a station. "],
  ["position", "A position is one place in the order of cars on the line. "],
  ["replication", "A replication is one simulated run, with its own luck."]];
const mostChanges = 3;
const sheetHeight = 1000; // pixels between the margins of A4, less a little

/** @param {Cases} cases @param {Case[]} shown @param {Kpi} kpi */
function variantBars(cases, shown, kpi) {
  const data = shown.map((each, y) => {
    const { y: x, yHalf: xHalf } = cases.plotted(each, kpi);
    return { x, y, xHalf };
  });
  const labels = shown.map((each) => [each.variant,
    `${cases.flattered(each, kpi) ? "! " : ""}${withMargin(kpi, cases.estimate(each, kpi))}`]);
  const backgroundColor = shown.map((each) => cases.look(each.variant).colour);
  const scales = { x: axis("", { beginAtZero: true }), y: namesAxis(labels) };
  return chartFigure(titleOf(kpi), `${kpi.meaning}; ${kpi.better} is better`, 40 + 54 * shown.length, {
    type: "bar", data: { labels, datasets: [{ data, backgroundColor, borderColor: "#000" }] },
    options: { indexAxis: "y", scales }, plugins: [whiskers],
  });
}

/**
 * The one chart that answers the question asked.
 * @param {Cases} cases
 */
function leadingChart(cases) {
  const { tune, actual } = cases.results;
  const shown = cases.fewOf(cases.featured());
  const review = reviewOf(cases.results);
  if (review && review.weeks.length > 1) {
    return leadingWeeksChart(cases, review);
  }
  if (actual) {
    return tune ? delaysBesideActual(cases, actual) : spreadOfDelays(cases, shown, 300);
  }
  if (tune || sweptKeys(cases).length > 0) {
    return tune ? tuneChart(cases, tune) : sweepChart(cases);
  }
  if (shown.length === 0) {
    return null;
  }
  if (cases.priced()) {
    return causesChart(cases, shown);
  }
  return shown.length > 1 ? variantBars(cases, shown, cases.decisiveKpi())
    : spreadOfDelays(cases, shown, 220) || shopsByState(cases, shown);
}

/**
 * Says what the figures set side by side, and in what the two differ, since a variant's name may not.
 * @param {Cases} cases @param {Decision} decision
 */
function comparedNote(cases, decision) {
  const { words } = cases;
  const [chosen, rival] = [cases.all[decision.case], cases.all[decision.against]];
  if (chosen.variant === rival.variant || cases.results.tune) {
    return note(`The figures are for ${cases.settingsText(chosen)}, against ${cases.settingsText(rival)}.`);
  }
  const differing = differingKeys([chosen, rival].map((each) => cases.scenario(each)))
    .filter(({ key, values }) => !values.includes(undefined) && !/\.work\.|^costs\./.test(key));
  const naming = differing.find(({ key, values }) => words.value(key, values[0]) === chosen.variant);
  const changes = differing.filter((change) => change !== naming);
  const items = changes.slice(0, mostChanges).flatMap(({ key, values }, at) => [at === 0 ? " " : "; ",
    words.titled(key), ` ${words.value(key, values[0])} instead of ${words.value(key, values[1])}`]);
  return note(naming ? `${words.title(naming.key)}: the figures are for ` : "The figures are for ",
    cases.marked(chosen.variant), " against ", cases.marked(rival.variant),
    cases.keys.length > 0 && chosen.baseline === rival.baseline && `, at ${cases.settingsText(chosen)}`, ".", ...items,
    changes.length > mostChanges && `; and ${changes.length - mostChanges} more changes`, items.length > 0 && ".");
}

/** A long answer is set smaller on paper, so that it keeps to one sheet. The charts have taken their size by then. */
export function fitOnOneSheet() {
  const page = pagePart("#answer");
  window.addEventListener("beforeprint", () => {
    const room = sheetHeight - (page.getBoundingClientRect().top - document.body.getBoundingClientRect().top);
    for (let size = 97; size >= 70 && page.offsetHeight > room; size -= 3) {
      page.style.fontSize = `${size}%`;
    }
  });
  window.addEventListener("afterprint", () => (page.style.fontSize = ""));
}

/**
 * Adds the figures and the chart to the answer and the warnings that the page came with.
 * @param {Cases} cases
 */
export function completeFirstPage(cases) {
  const { decision } = cases.results;
  const answer = pagePart(".answer");
  const review = reviewOf(cases.results);
  const weekly = review && review.weeks.length > (review.targets.length > 0 ? 0 : 1);
  const figures = weekly ? lastWeekTiles(cases, review) : keyFigures(cases);
  answer.children[0].after(html("div", { class: "leading" }, figures,
    figures && figures.querySelector(".flattered") && flatteryNote(cases, cases.all, cases.kpis),
    figures && decision && comparedNote(cases, decision), leadingChart(cases)));
  const said = String(answer.textContent).toLowerCase();
  answer.append(html("div", { class: "note" }, ...jargon.map(([word, meaning]) => said.includes(word) && meaning)));
  fitOnOneSheet();
}
