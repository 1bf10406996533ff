// One disruption: the cars against the rules, as planned and under each variant.
import { chooseStretch, launchedOrder, plannedOrder } from "./close_up_stretch.js";
import { note, section, swatch } from "./dom.js";
import { counted } from "./format.js";
import { sortedBy } from "./lists.js";
import { ink } from "./looks.js";
import { stripsPicture, stripsText } from "./strips.js";

/** @typedef {import("./cases.js").Cases} Cases */

/** @param {{blocks: Episode[]}} source */
function blockedCars({ blocks }) {
  return new Set(blocks.map(([planned]) => planned));
}

/**
 * Variants can share a picture when they share their rules and their plan.
 * @param {Excerpt} one @param {Excerpt} other
 */
function samePlan(one, other) {
  const plan = plannedOrder(one);
  const agrees = (/** @type {Car} */ car) => `${(plan.get(car[1]) || car)[3]}` === `${car[3]}`;
  return JSON.stringify(one.rules) === JSON.stringify(other.rules) && other.cars.every(agrees);
}

/** @param {Cases} cases */
export function closeUpSection(cases) {
  const all = cases.excerpted();
  const points = all.map(({ baseline }) => all.filter((each) => each.baseline === baseline));
  const point = sortedBy(points, (some) => -2 * some.length - Number(some.includes(cases.chosen())))[0] || [];
  const kept = point.flatMap((each) => (each.excerpt ? [{ each, excerpt: each.excerpt }] : []));
  const lead = kept.find(({ excerpt }) => excerpt.blocks.length > 0 && excerpt.rules.length > 0);
  const alike = lead ? [lead, ...kept.filter((other) => other !== lead && samePlan(lead.excerpt, other.excerpt))] : [];
  const stretch = lead && chooseStretch(alike.map(({ excerpt }) => excerpt));
  if (!lead || !stretch) {
    return null;
  }
  const { positions, blocks, holds } = stretch;
  const shown = kept.filter((one) => holds[alike.indexOf(one)]);
  const lone = shown.length === 1 && (cases.variants.length === 1 || cases.results.tune);
  const strips = [
    {
      title: "As planned", colour: ink, order: plannedOrder(lead.excerpt), breaches: lead.excerpt.plannedBreaches,
      blocked: blockedCars(lead.excerpt),
    },
    ...shown.map(({ each: { variant }, excerpt }) => ({
      title: lone ? "As launched" : cases.marked(variant), colour: cases.look(variant).colour,
      order: launchedOrder(excerpt), breaches: excerpt.breaches, blocked: blockedCars(excerpt),
    })),
  ];
  const grid = { positions, rules: lead.excerpt.rules, hit: blockedCars(stretch) };
  return section("close-up", "One disruption close up",
    note(`From ${cases.clock(lead.each).moment(blocks[0][1])} in one run, `,
      `${counted(blocks.length, "car")} had to wait for parts. `, stripsText(grid),
      cases.whichText(shown.map(({ each }) => each))),
    ...stripsPicture(strips, grid,
      [swatch("held"), "blocked in this disruption"], [swatch("other"), "blocked in another"]));
}
