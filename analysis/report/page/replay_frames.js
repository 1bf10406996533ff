// Where the cars of an excerpt are at each moment of the replay.
import { indices, sortedBy, sum } from "./lists.js";

const frameCount = 360;

/** @typedef {{cars: Car[], repairing: number, down: boolean}} Zone a shop or a buffer, with its newest car first */
/** @typedef {{zones: Zone[], blocked: Set<number>}} Frame */

/**
 * Evenly spread over assembly's working time, so breaks, nights and weekends are skipped.
 * @param {Excerpt} excerpt
 */
export function frameTimes({ open }) {
  const working = sum(open.map(([from, until]) => until - from));
  return indices(working > 0 ? frameCount : 0).map((frame) => {
    let left = (working * frame) / frameCount;
    let spell = 0;
    for (; left >= open[spell][1] - open[spell][0]; ++spell) {
      left -= open[spell][1] - open[spell][0];
    }
    return open[spell][0] + left;
  });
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
function crossing(car, border) {
  const time = /** @type {Moment} */ (car[4 + border]);
  return time === null ? Infinity : time;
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
    const onLine = here.filter((car) => zone !== 2 || !repaired.has(car[1]));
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
