// The plant that was simulated, as a picture: its shops and buffers with their figures, and what disturbs them.
import { controls, html, note, picker, section, svg } from "./dom.js";
import { capitalised, counted, figure } from "./format.js";
import { indices, sortedBy } from "./lists.js";
import { rankOf } from "./rules.js";
import { isRecord, leavesOf } from "./words.js";

/** @typedef {import("./cases.js").Cases} Cases */
/** @typedef {Record<string, unknown>} Part a shop, a buffer, a disruption or a policy */

const mostDrawnLanes = 12;
const mostDrawnDisruptions = 6;

/** Keys that a buffer may carry for another variant's sake, and the kind that reads them. */
const keysOfOneKind = new Map([["lanes", "mix_bank"], ["return_lane", "mix_bank"], ["tables", "pull_off"]]);

/**
 * A row of places, of which those at the way out are taken.
 * @param {number} y @param {number} height @param {number} fill from 0 to 1
 */
function placesRow(y, height, fill) {
  return svg("g", {}, ...indices(8).map((place) => svg("rect", {
    class: 8 - place <= Math.round(8 * fill) ? "taken" : "", x: 13 + 12 * place, y, width: 10, height, rx: 1,
  })));
}

/** @param {Part} buffer @param {number} fill */
function bufferSketch({ kind, capacity, lanes, return_lane: returnLane }, fill) {
  const bank = kind === "mix_bank";
  const rows = bank ? Math.min(mostDrawnLanes, Number(lanes)) : kind === "store" ? 3 : 1;
  const pitch = Math.min(11, 34 / rows);
  const tops = indices(rows).map((row) => 19 + pitch * (row - rows / 2));
  const tracks = (bank ? tops.map((top) => top + pitch / 2) : [19]).map((y) =>
    svg("path", { class: "lane", d: kind === "store" ? "M0 19H10M110 19H120" : `M0 19H3L9 ${y}H111L117 19H120` }));
  return svg("svg", { viewBox: "0 0 120 46", "aria-hidden": "true" }, ...tracks,
    kind === "store" && svg("rect", { class: "frame", x: 10, y: 1, width: 100, height: 36, rx: 2 }),
    kind === "pull_off" && svg("path", { d: "M90 24v6m-5 0h10v9h-10zM102 24v6m-5 0h10v9h-10z" }),
    bank && Boolean(returnLane) && svg("path", { class: "return", d: "M117 19V42H3V19M64 39l-5 3l5 3" }),
    ...(capacity ? tops.map((top) => placesRow(top + 0.12 * pitch, 0.76 * pitch, fill)) : []));
}

function shopSketch() {
  return svg("svg", { viewBox: "0 0 120 46", "aria-hidden": "true" },
    svg("path", { class: "hall", d: "M10 38V12l25-10v10l25-10v10l25-10v10l25-10v36z" }),
    svg("path", { d: "M0 19H10M110 19H120M46 25h28m-6-5l6 5l-6 5" }));
}

/**
 * A line for each of its settings that is in use.
 * @param {Cases} cases @param {string} key @param {Part} part
 */
function settingLines({ words }, key, part) {
  const used = Object.entries(part).filter(([name, value]) => !["kind", "name"].includes(name) && value &&
    `${value}` !== "" && (keysOfOneKind.get(name) || part.kind) === part.kind)
    .flatMap(([name, value]) => (name === "return_lane" ? leavesOf(value, name)
      : name === "late" ? Object.entries(Object(value)).map(([step, its]) => [`late.${step}`, its]) : [[name, value]]));
  return html("ul", {}, ...used.map(([name, value]) => html("li", { title: `${key}.${name}` },
    `${words.label(`${key}.${name}`)} `, html("b", {}, words.value(`${key}.${name}`, value)))));
}

/** @param {Cases} cases @param {Case} each @param {string} name */
function shopCard(cases, each, name) {
  const running = cases.kpi(`${name}_running`);
  return html("div", { class: "stage", "data-key": `shops.${name}` },
    html("h3", {}, cases.words.titled(`shops.${name}`)),
    shopSketch(), html("p", {}, `Runs ${figure(running, cases.estimate(each, running)[0])}% of the time`,
      each.bottleneck === name && html("b", { class: "bottleneck" }, "the bottleneck")),
    settingLines(cases, `shops.${name}`, cases.scenario(each).shops[name]));
}

/** @param {Cases} cases @param {Case} each @param {string} name */
function bufferCard(cases, each, name) {
  const [key, buffer, kpi] = [`buffers.${name}`, cases.scenario(each).buffers[name], cases.kpi(`${name}_mean`)];
  const [mean] = cases.estimate(each, kpi);
  return html("div", { class: "stage store", "data-key": key }, html("h3", {}, cases.words.titled(key)),
    bufferSketch(buffer, Number(mean) / Number(buffer.capacity)),
    html("p", { title: `${key}.kind: ${buffer.kind}` },
      `${capitalised(cases.words.value(`${key}.kind`, buffer.kind))}; holds ${figure(kpi, mean)} on average`),
    settingLines(cases, key, buffer));
}

/** @param {Cases} cases @param {string} key @param {Part} part @param {string} kind @param {string} role */
function sideCard(cases, key, part, kind, role) {
  return html("div", { class: `side ${kind}`, "data-key": key },
    html("h3", { title: `${key}.kind: ${part.kind}` }, `${role}: ${cases.words.value(`${key}.kind`, part.kind)}`),
    settingLines(cases, key, key.endsWith("policy") ? { window: part.kind !== "continue" && part.window } : part));
}

/**
 * Those that cost the most launches come first.
 * @param {Cases} cases @param {Case} each
 */
function partCards(cases, each) {
  const lost = new Map(each.losses.map(([name, [mean]]) => [name, Number(mean)]));
  const parts = sortedBy(Object.entries(cases.scenario(each).parts || {}), ([name]) => -(lost.get(name) || 0));
  const more = parts.length - mostDrawnDisruptions;
  const cards = parts.slice(0, mostDrawnDisruptions).map(([name, { for: cars, deliveries, ...rest }]) => {
    const { trucks, ...callOffs } = isRecord(deliveries) ? deliveries : { trucks: deliveries };
    return html("div", { class: "side", "data-key": `parts.${name}` }, html("h3", {}, `Part: ${name}`),
      Boolean(cars) && html("div", {}, `For ${ruleText(cars)}`), settingLines(cases, `parts.${name}`, rest),
      Array.isArray(trucks) && html("div", {}, counted(trucks.length, "listed truck")),
      settingLines(cases, `parts.${name}.deliveries`, callOffs));
  });
  return [...cards, more > 0 && html("div", { class: "side" }, `and ${counted(more, "more part")}`)];
}

/**
 * As the scenario has it: "cars roof, at most 2, in 5".
 * @param {unknown} rule @returns {string}
 */
function ruleText(rule) {
  return !isRecord(rule) ? [rule].flat().join(" or ").replace(/^a_row$/, "a row")
    : Object.entries(rule).filter(([, value]) => value !== false)
      .map(([name, value]) => name.replace(/_/g, " ") + (value === true ? "" : ` ${ruleText(value)}`)).join(", ");
}

/** @param {Cases} cases @param {Case} each */
function plantPicture(cases, each) {
  const { disruptions, policy, paint_policy: paintPolicy, calendar, options, rules = {} } = cases.scenario(each);
  const listed = (/** @type {Scenario["options"]} */ some) => Object.entries(some).map(([name, rule]) =>
    [name, rule.ratio, rankOf(rule) && `(${rankOf(rule)})`].filter(Boolean).join(" ")).join(", ");
  const more = disruptions.length - mostDrawnDisruptions;
  return html("div", { class: "plant" },
    html("div", { class: "stages" }, shopCard(cases, each, "body"), bufferCard(cases, each, "body_to_paint"),
      shopCard(cases, each, "paint"), bufferCard(cases, each, "paint_to_assembly"), shopCard(cases, each, "assembly")),
    html("div", { class: "sides" },
      paintPolicy && paintPolicy.kind !== "continue" && sideCard(cases, "paint_policy", paintPolicy, "", "Into paint"),
      ...disruptions.slice(0, mostDrawnDisruptions).map((part, at) =>
        sideCard(cases, `disruptions.${at}`, part, "trouble", String(part.name || "Disruption"))),
      more > 0 && html("div", { class: "side trouble" }, `and ${more} more disruptions`),
      ...partCards(cases, each),
      each.bottleneck === "supply" && html("div", { class: "side trouble" },
        html("b", { class: "bottleneck" }, "Missing parts are the bottleneck")),
      sideCard(cases, "policy", policy, "", "Into assembly")),
    note(...Object.entries(withoutEmpty(calendar)).map(([name, value]) =>
      `${cases.words.label(`calendar.${name}`)}: ${cases.words.value(`calendar.${name}`, value)}. `),
      listed(options) && `Options (1/3 allows one car in any three): ${listed(options)}.`,
      ...Object.entries(rules).map(([name, rule]) => ` Rule ${name}: ${ruleText(rule)}.`)));
}

/** @param {Part} part */
function withoutEmpty(part) {
  return Object.fromEntries(Object.entries(part).filter(([, value]) => Object.keys(Object(value)).length > 0));
}

/** @param {Cases} cases @param {Case[]} point */
export function plantSection(cases, point) {
  const first = Math.max(0, point.findIndex(({ variant }) => variant === cases.chosen().variant));
  const holder = html("div", {}, plantPicture(cases, point[first]));
  const choose = (/** @type {number} */ index) => holder.replaceChildren(plantPicture(cases, point[index]));
  return section("plant", "The plant",
    note("As it was simulated, with means over the counted time.", cases.whichText(point)),
    point.length > 1 && controls(picker("Variant", point.map((each) => each.variant), first, choose)), holder);
}
