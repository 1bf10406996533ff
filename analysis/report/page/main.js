// Puts the page together. A section that has nothing to show is null, and is left out.
import { Cases } from "./cases.js";
import { drawCharts, setUpCharts } from "./charts.js";
import { closeUpSection } from "./close_up.js";
import { button, controls, html, pagePart, withCode } from "./dom.js";
import { counted, lengthOfTime } from "./format.js";
import { hurtsSection } from "./hurts.js";
import { keyPickers } from "./key_charts.js";
import { kpiSection } from "./kpi_table.js";
import { distinct } from "./lists.js";
import { experimentProvenance, studyProvenance } from "./provenance.js";
import { replaySection } from "./replay.js";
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
  document.querySelectorAll("main > section:not(#answer)").forEach((old) => old.remove());
  pagePart("main").append(...present);
  pagePart("nav").replaceChildren(...present.map((each) =>
    html("a", { href: `#${each.id}` }, each.children[0].textContent)));
  drawCharts();
}

/**
 * "3 variants · 8 replications of 2 weeks, after a warm-up of 1 week"
 * @param {Cases} cases
 */
function scopeOf(cases) {
  const { tune } = cases.results;
  const { horizon, warmup } = cases.scenario(cases.featured()[0]);
  const counts = distinct((tune ? cases.featured() : cases.all).map((each) => each.replications));
  return [
    tune && counted(tune.trials.length, "trial"),
    !tune && cases.variants.length > 1 && counted(cases.variants.length, "variant"),
    sweptKeys(cases).length > 0 && `a sweep of ${counted(cases.all.length / cases.variants.length, "point")}`,
    `${counts.length > 1 ? `${Math.min(...counts)} to ` : ""}${counted(Math.max(...counts), "replication")}` +
      ` of ${lengthOfTime(horizon)}`,
    warmup > 0 && `counted after a warm-up of ${lengthOfTime(warmup)}`,
  ].filter(Boolean).join(" · ");
}

/** @param {Cases} cases */
function showExperiment(cases) {
  const tradeOff = tradeOffSection(cases);
  const later = [closeUpSection(cases), replaySection(cases), sweepSection(cases), tuneSection(cases)];
  const show = (/** @type {Case[]} */ point) => showSections([
    kpiSection(cases, point), tradeOff, weeksSection(cases, point), hurtsSection(cases, point), ...later,
    experimentProvenance(cases, point)]);
  const typed = cases.featured()[0].settings.map((setting) => setting.typed);
  const pickers = keyPickers(cases, sweptKeys(cases), typed, () => show(cases.at(typed)));
  if (pickers.length > 0) {
    pagePart("nav").after(html("div", { id: "point" }, controls(html("b", {}, "Show the sweep at"), ...pickers)));
  }
  pagePart("#scope").textContent = scopeOf(cases);
  show(cases.featured());
}

/** A large sweep can have more warnings than fit above its figures. The style sheet shows the first few. */
function foldWarnings() {
  const list = pagePart(".warnings");
  if (list.children.length > mostOpenWarnings) {
    list.classList.add("folded");
    list.append(button(`Show all ${list.children.length}`, () => list.classList.remove("folded")));
  }
}

/** @param {Study} study */
function showStudy(study) {
  pagePart("#scope").textContent = [
    counted(study.solvers.length, "solver"), counted(study.problems, "problem"),
    counted(study.instances.length, "instance")].join(" · ");
  showSections([...(study.problems > 0 ? [solverSection(study), sizeSection(study)] : []), studyProvenance(study)]);
}

/** @type {Results} */
const embedded = JSON.parse(String(pagePart("#results").textContent));
document.querySelectorAll(".answer p, .warnings li").forEach((line) =>
  line.replaceChildren(...withCode(String(line.textContent))));
foldWarnings();
setUpCharts();
if (embedded.kind === "study") {
  showStudy(embedded);
} else {
  showExperiment(new Cases(embedded));
}
