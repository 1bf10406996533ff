// The three or four large figures of the first page.
import { html } from "./dom.js";
import { flatteryMark } from "./flattery.js";
import { figure, margin, money } from "./format.js";
import { distinct } from "./lists.js";
import { targetLine } from "./targets.js";
import { goalKpis } from "./tune.js";

/** @typedef {import("./cases.js").Cases} Cases */

const mostFigures = 4;

/** @param {Content} label @param {Content[]} value @param {Content[]} lines @param {string} kind */
export function tile(label, value, lines, kind = "") {
  return html("div", { class: `tile ${kind}` }, html("div", { class: "what" }, label),
    html("div", { class: "value" }, ...value), ...lines.map((line) => line && html("div", {}, line)));
}

/** @param {string} unit */
export function smallUnit(unit) {
  return unit !== "" && html("small", {}, unit === "%" ? "%" : ` ${unit}`);
}

/**
 * "better", "worse", or nothing for a difference that may be noise or is owed to a standing line.
 * @param {Cases} cases @param {Decision} decision @param {Kpi} kpi
 */
function verdictOn(cases, decision, kpi) {
  const flattered = [decision.case, decision.against].some((id) => cases.flattered(cases.all[id], kpi));
  const verdict = decision.better.includes(kpi.name) ? "better" : decision.worse.includes(kpi.name) ? "worse" : "";
  return flattered ? "" : verdict;
}

/** @param {Cases} cases @param {Kpi} kpi */
function besideActual({ results: { tune, actual } }, kpi) {
  return tune && actual && kpi.name in actual.kpis && `actual ${figure(kpi, actual.kpis[kpi.name])}`;
}

/** @param {Cases} cases @param {Case} each @param {Kpi} kpi @param {Decision} [decision] */
function kpiTile(cases, each, kpi, decision) {
  const estimate = cases.estimate(each, kpi);
  const shown = kpi.name === "max_delay" ? { ...kpi, decimals: 0 } : kpi; // as in the answer
  const unit = ["count", "per 100"].includes(kpi.unit) ? "" : kpi.unit;
  const rival = decision && cases.all[decision.against];
  const verdict = decision ? verdictOn(cases, decision, kpi) : "";
  const beside = rival
    ? html("span", {}, verdict && html("b", { class: "verdict" }, `${verdict} than `), !verdict && "against ",
      flatteryMark(cases, rival, kpi), figure(shown, cases.estimate(rival, kpi)[0]), unit === "%" && "%")
    : [Boolean(estimate[1]) && margin(shown, estimate), besideActual(cases, shown)].filter(Boolean).join(" · ");
  const made = tile(html("span", { title: kpi.name }, kpi.label),
    [flatteryMark(cases, each, kpi), figure(shown, estimate[0]), smallUnit(unit)],
    [beside, targetLine(each, kpi), html("span", { class: "meaning" }, cases.asTime(each, kpi) || kpi.meaning)],
    verdict);
  made.dataset.figure = kpi.name;
  return made;
}

/** @param {string} label @param {Estimate} amount @param {string} currency @param {string} kind */
function moneyTile(label, [mean, half], currency, kind = "") {
  const range = Boolean(half) && `${money(Number(mean) - Number(half))} to ${money(Number(mean) + Number(half))}`;
  const [digits, size = ""] = money(mean).split(" ");
  const made = tile(label, [digits, smallUnit(`${size} ${currency}`.trim())],
    [range, range && html("span", { class: "meaning" }, "With 95% confidence, at the prices given")], kind);
  made.dataset.figure = "money";
  return made;
}

/** @param {Cases} cases @param {Decision} decision */
function paybackTiles(cases, { payback_years: payback, case: chosen }) {
  if (!payback) {
    return [];
  }
  const { mean, low, high } = payback;
  const years = (/** @type {number | null} */ time) => (time === null ? "never" : `${Number(time.toPrecision(2))}`);
  const range = low !== null && low !== high && `${years(low)} to ${years(high)}`;
  const made = tile(payback.case === chosen ? "Payback" : `Payback of ${cases.label(cases.all[payback.case])}`,
    [years(mean), mean !== null && smallUnit("years")],
    [range, html("span", { class: "meaning" }, range ? "With 95% confidence" : "Extra capital over yearly saving")]);
  made.dataset.figure = "payback";
  return [made];
}

/**
 * What has a target, output, overload, and of the rest what gets worse before what does not.
 * @param {Cases} cases @param {Decision} [decision]
 */
function tellingKpis(cases, decision) {
  if (cases.results.kind === "score") {
    return ["in_sequence", "on_position", "max_delay", "violations_per_100", "mean_displacement"]
      .map((name) => cases.kpi(name)).filter((kpi) => kpi.name !== "violations_per_100" || cases.occurs(kpi));
  }
  const first = [cases.outputKpi(), cases.overloadKpi()].filter((kpi) => cases.occurs(kpi));
  const usual = ["max_delay", "in_sequence", "lead_time_s", "wip"].map((name) => cases.kpi(name));
  const worse = usual.filter((kpi) => decision && verdictOn(cases, decision, kpi) === "worse");
  return distinct([...cases.targetKpis(), ...first, ...worse, ...usual]);
}

/** @param {Cases} cases @param {Decision} decision */
function decisionTiles(cases, decision) {
  const chosen = cases.all[decision.case];
  const { saving, by, against_today: gain, urged } = decision;
  const each = by === "cost_per_car" ? "on each car" : "in a year";
  return [
    ...(saving && chosen.costs ? [moneyTile(`${gain ? "Saving" : "The next best costs more,"} ${each}`, saving,
      chosen.costs.currency, gain && urged && Number(saving[0]) > Number(saving[1]) ? "better" : "")] : []),
    ...paybackTiles(cases, decision),
    ...tellingKpis(cases, decision).map((kpi) => kpiTile(cases, chosen, kpi, decision))];
}

/** @param {Cases} cases @param {string} key */
function spanLines({ results: { tune }, winner }, key) {
  const span = tune && tune.spans && (!tune.fit || tune.fit.fits) && tune.spans[key];
  const meaning = span ? "With 95% confidence, from one real sequence" : `The setting of ${winner}`;
  return [span && span.join(" to "), html("span", { class: "meaning" }, meaning)];
}

/** @param {Cases} cases @param {Case} each */
function caseTiles(cases, each) {
  const { tune } = cases.results;
  const settings = (tune ? cases.keys.slice(0, 2) : []).map((key, at) =>
    tile(cases.words.titled(key), [cases.words.choice(key, each.settings[at].typed)],
      spanLines(cases, key), "setting"));
  const missed = Object.entries(tune && tune.fit ? tune.fit.kpis : {}).filter(([, { fits }]) => !fits)
    .map(([name]) => cases.kpi(name)).filter(({ unit }) => unit === "%");
  const kpis = distinct([...missed, ...(tune ? goalKpis(cases, tune) : []), ...tellingKpis(cases)]);
  return [...settings, ...(each.costs ? [moneyTile("Cost in a year", each.costs.perYear, each.costs.currency)] : []),
    ...kpis.filter(({ name }) => name !== "cost").map((kpi) => kpiTile(cases, each, kpi))];
}

/**
 * Nothing when there are several cases and none to choose.
 * @param {Cases} cases
 */
export function keyFigures(cases) {
  const { decision, tune } = cases.results;
  const each = cases.chosen();
  if (each.replications === 0 || (!decision && !tune && cases.all.length > 1)) {
    return null;
  }
  const tiles = decision ? decisionTiles(cases, decision) : caseTiles(cases, each);
  return html("div", { class: "tiles" }, ...tiles.slice(0, mostFigures));
}
