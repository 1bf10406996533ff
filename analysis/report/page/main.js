// Puts the page together. A section that has nothing to show is null, and is left out.
import { Cases } from "./cases.js";
import { causesSection } from "./causes.js";
import { drawCharts, setUpCharts } from "./charts.js";
import { closeUpSection } from "./close_up.js";
import { button, controls, foldedSection, html, pagePart, section } from "./dom.js";
import { completeFirstPage, fitOnOneSheet } from "./first_page.js";
import { forecastChart, launchListSection, prospectsSection } from "./forecast.js";
import { counted, lengthOfTime } from "./format.js";
import { hurtsSection } from "./hurts.js";
import { keyPickers } from "./key_charts.js";
import { kpiSection } from "./kpi_table.js";
import { distinct } from "./lists.js";
import { moneySection } from "./money.js";
import { plantSection } from "./plant.js";
import { phrasebook, translator } from "./prose.js";
import { experimentProvenance, studyProvenance } from "./provenance.js";
import { replaySection } from "./replay.js";
import { rulesSection } from "./rules.js";
import { scoreSections } from "./score.js";
import { sizeSection, solverSection } from "./study.js";
import { sweepSection, sweptKeys } from "./sweep.js";
import { tradeOffSection } from "./trade_off.js";
import { tuneSection } from "./tune.js";
import { weeksSection } from "./weeks.js";

const mostOpenWarnings = 5;

/**
 * Replaces the sections below the answer.
 * @param {(HTMLElement | null)[]} sections
 */
function showSections(sections) {
  const present = sections.flatMap((each) => each || []);
  const opened = [...document.querySelectorAll(".fold > [open]")].map((fold) => Object(fold.parentNode).id);
  document.querySelectorAll("main > section:not(#answer)").forEach((old) => old.remove());
  pagePart("main").append(...present);
  opened.forEach((id) =>
    document.querySelectorAll(`#${id} > details`).forEach((fold) => fold.setAttribute("open", "")));
  drawCharts();
}

/**
 * "3 variants · 8 replications of 2 weeks, after a warm-up of 1 week"
 * @param {Cases} cases
 */
function scopeOf(cases) {
  const { tune } = cases.results;
  const { horizon, warmup, start } = cases.scenario(cases.featured()[0]);
  const counts = distinct((tune ? cases.featured() : cases.all).map((each) => each.replications));
  return [
    tune && counted(tune.trials.length, "trial"),
    !tune && cases.variants.length > 1 && counted(cases.variants.length, "variant"),
    sweptKeys(cases).length > 0 && `a sweep of ${counted(cases.all.length / cases.variants.length, "point")}`,
    `${counts.length > 1 ? `${Math.min(...counts)} to ` : ""}${counted(Math.max(...counts), "replication")}` +
      ` of ${lengthOfTime(horizon)}`,
    start && `from ${start}`,
    warmup > 0 && `counted after a warm-up of ${lengthOfTime(warmup)}`,
  ].filter(Boolean).join(" · ");
}

/** @param {Cases} cases */
function showExperiment(cases) {
  putInWords(phrasebook(cases));
  completeFirstPage(cases);
  const sweep = sweepSection(cases);
  const [trials, ...excerpts] = [tuneSection(cases), closeUpSection(cases), replaySection(cases)].map(foldedSection);
  const show = (/** @type {Case[]} */ point) => showSections([
    warningsOnPaper(), ...[plantSection, causesSection, moneySection, kpiSection].map((make) => make(cases, point)),
    sweep, trials,
    ...[tradeOffSection, weeksSection, rulesSection, hurtsSection].map((make) => foldedSection(make(cases, point))),
    ...excerpts, foldedSection(experimentProvenance(cases, point))]);
  const typed = cases.featured()[0].settings.map((setting) => setting.typed);
  const pickers = keyPickers(cases, sweptKeys(cases), typed, () => show(cases.at(typed)));
  if (pickers.length > 0) {
    pagePart("#answer").after(html("div", { id: "point" }, controls(html("b", {}, "Show the sweep at"), ...pickers)));
  }
  pagePart("#scope").textContent = scopeOf(cases);
  show(cases.featured());
}

/** @param {Cases} cases @param {Actual} actual */
function showScore(cases, actual) {
  putInWords(new Map());
  completeFirstPage(cases);
  pagePart("#scope").textContent =
    `${counted(actual.kpis.launched, "car")} as the plant launched them, against the orders as given · ${actual.file}`;
  showSections([warningsOnPaper(), ...scoreSections(cases, actual),
    ...[kpiSection(cases, cases.all), experimentProvenance(cases, cases.all)].map(foldedSection)]);
}

/** @param {Cases} cases @param {Forecast} forecast */
function showForecast(cases, forecast) {
  const { times } = forecast;
  const today = cases.all[forecast.today];
  putInWords(phrasebook(cases));
  pagePart("#answer").append(forecastChart(cases, forecast) || "");
  fitOnOneSheet();
  pagePart("#scope").textContent = `From ${cases.clock(today).moment(times[0])}, for ${
    lengthOfTime(times[times.length - 1] - times[0])} · ${counted(today.replications, "run")}`;
  const point = cases.all.filter((each) => each.baseline === cases.all[forecast.case].baseline);
  showSections([warningsOnPaper(), prospectsSection(cases, forecast), launchListSection(cases, forecast),
    ...[kpiSection(cases, point), experimentProvenance(cases, point)].map(foldedSection)]);
}

/** A large sweep can have more warnings than fit above its figures. The style sheet shows the first few. */
function foldWarnings() {
  const list = pagePart(".warnings");
  if (list.children.length > mostOpenWarnings) {
    list.classList.add("folded");
    list.append(button(`Show all ${list.children.length}`, () => list.classList.remove("folded")));
  }
}

/** Paper has no button to show the warnings that the first page has no room for. */
function warningsOnPaper() {
  const { children } = pagePart(".warnings");
  const rest = [...children].slice(mostOpenWarnings, -1).map((warning) => warning.cloneNode(true));
  return rest.length > 0 ? section("more-warnings", "More warnings", html("ul", {}, ...rest)) : null;
}

/** @param {Map<string, () => Node>} book */
function putInWords(book) {
  const translated = translator(book);
  document.querySelectorAll(".answer p, .warnings li").forEach((line) =>
    line.replaceChildren(...translated(String(line.textContent))));
}

/** @param {Study} study */
function showStudy(study) {
  putInWords(new Map());
  pagePart("#scope").textContent = [
    counted(study.solvers.length, "solver"), counted(study.problems, "problem"),
    counted(study.instances.length, "instance")].join(" · ");
  showSections([...(study.problems > 0 ? [solverSection(study), sizeSection(study)] : []), studyProvenance(study)]);
}

/** @type {Results} */
const embedded = JSON.parse(String(pagePart("#results").textContent));
foldWarnings();
setUpCharts();
if (embedded.kind === "study") {
  showStudy(embedded);
} else if (embedded.kind === "score" && embedded.actual) {
  showScore(new Cases(embedded), embedded.actual);
} else if (embedded.forecast) {
  showForecast(new Cases(embedded), embedded.forecast);
} else {
  showExperiment(new Cases(embedded));
}
