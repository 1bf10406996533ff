// What made the results, and how to make them again.
import { controls, html, note, picker, section } from "./dom.js";
import { distinct } from "./lists.js";

/** @typedef {import("./cases.js").Cases} Cases */

/**
 * As YAML. What holds nothing nested stays on one line.
 * @param {unknown} value @param {string} indent @returns {string}
 */
function yamlOf(value, indent) {
  if (typeof value !== "object" || value === null) {
    return typeof value === "string" && /^[a-z][\w-]*$/i.test(value) ? value : JSON.stringify(value);
  }
  const list = Array.isArray(value);
  const nested = Object.values(value).some((item) => typeof item === "object");
  const items = Object.entries(value).map(([key, item]) => {
    const text = yamlOf(item, `${indent}  `);
    if (list) {
      return `${nested ? "- " : ""}${text.trimStart()}`;
    }
    return `${yamlOf(key, "")}:${text.startsWith("\n") ? "" : " "}${text}`;
  });
  const line = items.join(", ");
  return nested ? items.map((item) => `\n${indent}${item}`).join("") : list ? `[${line}]` : `{${line}}`;
}

/** @param {Results} results @param {[string, string][]} more @param {Content[]} children */
function provenanceOf({ version, command }, more, ...children) {
  const words = command.split(/( )/).map((word) => (word === " " ? word : html("span", {}, word)));
  const flag = (/** @type {string} */ name) => html("code", {}, html("span", {}, name));
  const repeat = html("div", {}, html("code", {}, ...words), !/ --(force|resume)( |$)/.test(command) &&
    note("It refuses to overwrite these results. In the same folder, add ", flag("--force"), " or give another ",
      flag("--out"), "."));
  const facts = [["Version", `takt ${version}`], ...more, ["To repeat it", repeat]];
  return section("provenance", "Provenance",
    html("dl", {}, ...facts.flatMap(([term, fact]) => [html("dt", {}, term), html("dd", {}, fact)])), ...children);
}

/** @param {Cases} cases @param {Case[]} point */
export function experimentProvenance(cases, point) {
  const text = html("pre", { tabindex: 0 });
  const choose = (/** @type {number} */ index) => (text.textContent = yamlOf(cases.scenario(point[index]), "").trim());
  choose(0);
  const seeds = distinct(point.map((each) => cases.scenario(each).seed));
  const { kind, commit = "", inputs = {} } = cases.results;
  /** @type {[string, string][]} */
  const facts = [["Commit", commit], ["Seed", kind === "score" ? "" : seeds.join(", ")],
    ["Inputs' checksums", Object.entries(inputs).map((input) => input.join(" ")).join(", ")]];
  return provenanceOf(cases.results, facts.filter(([, fact]) => fact !== ""),
    html("div", {}, html("h3", {}, "The scenario as run, with durations in seconds"),
      point.length > 1 && controls(picker("Case", point.map((each) => cases.label(each)), 0, choose)), text));
}

/** @param {Study} study */
export function studyProvenance(study) {
  return provenanceOf(study, [["Seed", study.seed], ["Instances", study.instances.join(", ")]]);
}
