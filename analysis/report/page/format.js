// Figures and times as people read them.

const minute = 60;
export const hour = 3600;
export const day = 24 * hour;
export const week = 7 * day;

/**
 * With a true minus sign, and none on what rounds to zero. A tie goes to the even digit, as in the terminal.
 * @param {number} number @param {number} decimals
 */
export function fixed(number, decimals) {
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
 * "± 0.8", or nothing when there is no interval.
 * @param {Measure} measure @param {Estimate} estimate
 */
export function margin(measure, [, half]) {
  return half === null ? "" : `±\u00a0${figure(measure, half)}`;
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

/** @param {number} time */
export function weekday(time) {
  return ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"][Math.floor(time / day) % 7];
}

/** @param {number} time */
export function weekNumber(time) {
  return Math.floor(time / week) + 1;
}

/** @param {number} time */
export function timeOfDay(time) {
  return [(time % day) / hour, (time % hour) / minute].map((part) => `${Math.floor(part)}`.padStart(2, "0")).join(":");
}

/**
 * "Tue 14:05 of week 2"
 * @param {number} time
 */
export function moment(time) {
  return `${weekday(time)} ${timeOfDay(time)} of week ${weekNumber(time)}`;
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
