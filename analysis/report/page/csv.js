// Saves a table as CSV.
import { button, controls, html, scroller } from "./dom.js";

/** @typedef {string | number | boolean | null} Cell */

/**
 * Text that a spreadsheet would run as a formula gets an apostrophe, as in takt's other files.
 * @param {Cell} cell
 */
function csvField(cell) {
  if (typeof cell !== "string") {
    return cell === null ? "" : String(cell);
  }
  const text = /^'*[=+\-@\s]/.test(cell) ? `'${cell}` : cell;
  return /^[\w.%]*$/.test(text) ? text : `"${text.replace(/"/g, '""')}"`;
}

/** @param {string} file @param {() => Cell[][]} rows */
export function csvButton(file, rows) {
  return button("Save as CSV", () => {
    const text = rows().map((row) => `${row.map(csvField).join(",")}\n`).join("");
    const byteOrderMark = "\ufeff"; // without it, Excel does not read UTF-8
    const href = URL.createObjectURL(new Blob([byteOrderMark, text], { type: "text/csv" }));
    html("a", { href, download: file }).click();
  });
}

/**
 * A table that can be saved as it is stored.
 * @param {string} name @param {Record<string, any>[]} stored @param {HTMLElement} table
 */
export function savableTable(name, stored, table) {
  const cells = (/** @type {Record<string, any>} */ row) =>
    Object.values(row).map((cell) => (Array.isArray(cell) ? cell.join("|") : cell));
  return [scroller(`Table: ${name}`, table),
    controls(csvButton(`${name}.csv`, () => [Object.keys(stored[0]), ...stored.map(cells)]))];
}

/**
 * The mean and the ends of its interval.
 * @param {Estimate} estimate
 */
export function intervalCells([mean, half]) {
  const end = (/** @type {number} */ side) =>
    mean === null || half === null ? null : Number((mean + side * half).toPrecision(10));
  return [mean, end(-1), end(1)];
}

/**
 * A key's own column has its values as typed, such as 5%. These have them as in runs.csv, such as 0.05.
 * @param {string[]} keys
 */
export function settingColumns(keys) {
  return keys.map((key) => `${key}_value`);
}

/** @param {Case} each */
export function settingCells({ settings }) {
  return settings.map(({ value, typed }) => (typeof value === "number" ? value : typed));
}
