// Chooses the positions that the close-up shows.
import { indices } from "./lists.js";

const fewestColumns = 48;
const mostColumns = 80;

/**
 * Cars by their place in one order.
 * @typedef {Map<number, Car>} Order
 */

/** @param {Excerpt} excerpt @returns {Order} */
export function plannedOrder({ cars }) {
  return new Map(cars.map((car) => [car[1], car]));
}

/** @param {{cars: Car[]}} excerpt @returns {Order} */
export function launchedOrder({ cars }) {
  return new Map(cars.filter((car) => car[2] > 0).map((car) => [car[2], car]));
}

/**
 * The blocks that end together, for each such group, the earliest first. One that begins in the excerpt is preferred.
 * @param {Excerpt} excerpt
 */
function disruptionsOf({ blocks, from, until }) {
  const firsts = blocks.filter((block, at) => blocks.findIndex((other) => other[2] === block[2]) === at);
  const groups = firsts.map((first) => blocks.filter((block) => block[2] === first[2]));
  const begins = (/** @type {Episode[]} */ group) => group.every(([, start]) => start >= from && start < until);
  return [...groups.filter(begins), ...groups.filter((group) => !begins(group))];
}

/**
 * From just before the first blocked car was due until after the last came back.
 * @param {Car[]} blocked
 */
function positionsAround(blocked) {
  const due = Math.min(...blocked.map((car) => car[1])) - 3;
  const last = Math.max(...blocked.map((car) => car[2]), due + fewestColumns - 13) + 12;
  const first = Math.max(1, due, last - mostColumns + 1);
  return indices(last - first + 1).map((column) => first + column);
}

/**
 * The first disruption that the most excerpts hold, and the positions around it; null when no car was blocked.
 * @param {Excerpt[]} excerpts the baseline's first
 */
export function chooseStretch(excerpts) {
  const plan = plannedOrder(excerpts[0]);
  const orders = excerpts.map(launchedOrder);
  const stretches = disruptionsOf(excerpts[0]).flatMap((blocks) => {
    const blocked = blocks.flatMap(([planned]) => {
      const car = plan.get(planned);
      return car && car[2] > 0 ? [car] : [];
    });
    const around = blocked.length > 0 ? positionsAround(blocked) : [];
    const positions = around.filter((position) => plan.has(position) && orders[0].has(position));
    const holds = orders.map((order) => positions.every((position) => order.has(position)));
    const unbroken = positions[positions.length - 1] - positions[0] === positions.length - 1;
    return unbroken ? [{ blocks, positions, holds }] : [];
  });
  const holders = stretches.map(({ holds }) => holds.filter(Boolean).length);
  return stretches[holders.indexOf(Math.max(...holders))] || null;
}
