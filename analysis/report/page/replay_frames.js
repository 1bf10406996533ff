// Where the cars of an excerpt are at each moment of the replay.
import { indices, sortedBy, sum } from "./lists.js";

export const zoneNames = ["Body", "Buffer before paint", "Paint", "Buffer before assembly", "Assembly"];
const frameCount = 360;

/** @typedef {{cars: Car[], repairing: number, down: boolean}} Zone a shop or a buffer, with its newest car first */
/** @typedef {{zones: Zone[], blocked: Set<number>}} Frame */

/**
 * Assembly's working time in the stretch up to `time`.
 * @param {Excerpt} excerpt @param {number} time
 */
export function workedBy({ open }, time) {
  return sum(open.map(([from, until]) => Math.max(0, Math.min(until, time) - from)));
}

/**
 * When it has worked so long. At the end of a shift, that is the start of the next.
 * @param {Excerpt} excerpt @param {number} worked
 */
export function whenWorked({ open }, worked) {
  let left = Math.max(0, worked);
  let spell = 0;
  for (; spell < open.length - 1 && left >= open[spell][1] - open[spell][0]; ++spell) {
    left -= open[spell][1] - open[spell][0];
  }
  return open[spell][0] + left;
}

/**
 * Evenly spread over assembly's working time, so breaks, nights and weekends are skipped.
 * @param {Excerpt} excerpt
 */
export function frameTimes(excerpt) {
  const working = workedBy(excerpt, Infinity);
  return indices(working > 0 ? frameCount : 0).map((frame) => whenWorked(excerpt, (working * frame) / frameCount));
}

/**
 * The subjects of the episodes under way.
 * @param {Episode[]} episodes @param {number} time
 */
function underWay(episodes, time) {
  const now = episodes.filter(([, from, until]) => from <= time && (until === null || time < until));
  return new Set(now.map(([subject]) => subject));
}

/**
 * A car's six times are the borders of the five zones.
 * @param {Car} car @param {number} border
 */
export function crossing(car, border) {
  const time = /** @type {Moment} */ (car[4 + border]);
  return time === null ? Infinity : time;
}

/**
 * Its number, which without `orders.swap` is the car's planned position.
 * @param {Car} car
 */
export function bodyOf(car) {
  return car[10] || car[1];
}

/** @param {Car} car @param {number} zone @param {number} time */
function isIn(car, zone, time) {
  return crossing(car, zone) <= time && time < crossing(car, zone + 1);
}

/** @param {Excerpt} excerpt @param {number} time @returns {Frame} */
export function frameAt({ cars, places, blocks, breakdowns, repairs }, time) {
  const [down, repaired] = [underWay(breakdowns, time), underWay(repairs, time)];
  const zones = places.map((_, zone) => {
    const here = cars.filter((car) => isIn(car, zone, time));
    const onLine = here.filter((car) => zone !== 2 || !repaired.has(bodyOf(car)));
    return {
      cars: sortedBy(onLine, (car) => -crossing(car, zone)), repairing: here.length - onLine.length,
      down: down.has(zone / 2),
    };
  });
  return { zones, blocked: underWay(blocks, time) };
}

/**
 * The frame with the most blocked bodies waiting, which is the one worth printing.
 * @param {Excerpt} excerpt
 */
export function tellingFrame(excerpt) {
  const waiting = frameTimes(excerpt).map((time) => {
    const blocked = underWay(excerpt.blocks, time);
    return excerpt.cars.filter((car) => blocked.has(car[1]) && isIn(car, 3, time)).length;
  });
  return waiting.indexOf(Math.max(...waiting));
}
