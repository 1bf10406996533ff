// Figures and times as people read them.

const roundingError = 1e-9;
const minute = 60;
export const hour = 3600;
export const day = 24 * hour;
export const week = 7 * day;

/**
 * As fixed_figure() in the terminal: what is not zero never reads as 0, and a tie goes to the even digit.
 * @param {number} number @param {number} decimals
 */
export function fixed(number, decimals) {
  const size = Math.abs(number);
  if (size > roundingError && size * 10 ** decimals <= 0.5) {
    return withDecimals(number, (size < 0.001 ? 0 : 1) - Math.floor(Math.log10(size))).replace(/0+$/, "");
  }
  return withDecimals(number, decimals);
}

/**
 * With a true minus sign, and none on a zero.
 * @param {number} number @param {number} decimals
 */
function withDecimals(number, decimals) {
  const size = Math.abs(number);
  const tie = (size * 2 ** (decimals + 1)) % 2 === 1; // no other double lies exactly halfway
  const digits = (tie ? (2 * Math.round((size * 10 ** decimals) / 2)) / 10 ** decimals : size).toFixed(decimals);
  const grouped = digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
  return (number < 0 && Number(digits) > 0 ? "−" : "") + grouped;
}

/** @param {Measure} measure @param {number | null} value */
export function figure(measure, value) {
  return value === null ? "–" : fixed(value * measure.scale, measure.decimals);
}

/**
 * "± 0.8", as fine as the mean is written, or nothing when there is no interval.
 * @param {Measure} measure @param {Estimate} estimate
 */
export function margin(measure, [mean, half]) {
  const decimals = (figure(measure, mean).split(".")[1] || "").length;
  return half === null ? "" : `±\u00a0${figure({ ...measure, decimals }, half)}`;
}

/** @param {Measure} measure @param {Estimate} estimate */
export function withMargin(measure, estimate) {
  return `${figure(measure, estimate[0])} ${margin(measure, estimate)}`.trim();
}

/**
 * Nothing when the label says it.
 * @param {Measure} measure
 */
export function unitOf({ label, unit }) {
  return unit === "count" || label.includes(` ${unit} `) ? "" : unit;
}

/** @param {Measure} measure */
export function titleOf(measure) {
  return unitOf(measure) ? `${measure.label} (${measure.unit})` : measure.label;
}

/**
 * "1 car", "2 cars"
 * @param {number} count @param {string} noun
 */
export function counted(count, noun) {
  return `${fixed(count, 0)} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * In the largest unit that fits it whole.
 * @param {number} seconds
 */
export function lengthOfTime(seconds) {
  /** @type {[number, string][]} */
  const units = [[week, "week"], [day, "day"], [hour, "hour"]];
  const [size, noun] = units.find(([each]) => seconds % each === 0) || [minute, "minute"];
  return counted(Math.ceil(seconds / size), noun);
}

/**
 * To three digits, as in the answer: "1.24 million", "38,500", "0.0213".
 * @param {number | null} amount
 */
export function money(amount) {
  if (amount === null) {
    return "–";
  }
  const size = Number(Math.abs(amount).toPrecision(3));
  const digits = size >= 1e9 ? `${size / 1e9} billion` : size >= 1e6 ? `${size / 1e6} million`
    : size >= 100 ? fixed(size, 0) : `${size}`;
  return (amount < 0 ? "−" : "") + digits;
}

/**
 * In what unit amounts up to `largest` are short: its scale, and its word if it has one.
 * @param {number} largest @returns {[number, string]}
 */
export function moneyScale(largest) {
  return largest >= 1e6 ? [1e-6, "million"] : largest >= 1e4 ? [1e-3, "thousand"] : [1, ""];
}

/**
 * "52 min", "16.3 h"
 * @param {number} seconds
 */
export function roughTime(seconds) {
  return seconds < 3 * hour
    ? `${fixed(seconds / minute, seconds < 10 * minute ? 1 : 0).replace(/\.0$/, "")}\u00a0min`
    : `${fixed(seconds / hour, 1)}\u00a0h`;
}

/**
 * An abbreviation keeps its capitals.
 * @param {string} text
 */
export function uncapitalised(text) {
  return text.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
