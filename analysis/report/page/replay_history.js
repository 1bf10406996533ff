// One body of the replay: how it is found, where it is, and what befell it.
import { html, note } from "./dom.js";
import { counted, fixed, roughTime, uncapitalised } from "./format.js";
import { indices, sortedBy } from "./lists.js";
import { bodyOf, crossing, frameAt, zoneNames } from "./replay_frames.js";

/** @typedef {[time: number, what: string]} Happening */

const crossings = ["Enters the body shop", "Enters the buffer before paint", "Enters paint",
  "Enters the buffer before assembly", "Is launched", "Leaves assembly"];

/**
 * The cars whose id is `typed`, or else has it in it. Orders that repeat use an id more than once.
 * @param {Car[]} cars @param {string} typed
 */
export function carsCalled(cars, typed) {
  const wanted = typed.trim().toLowerCase();
  const partly = cars.filter(([id]) => wanted !== "" && id.toLowerCase().includes(wanted));
  const exactly = partly.filter(([id]) => id.length === wanted.length);
  return exactly.length > 0 ? exactly : partly;
}

/** @param {Excerpt} excerpt @param {Car} car @param {number} time */
export function whereabouts(excerpt, car, time) {
  const zone = indices(crossings.length).filter((border) => crossing(car, border) <= time).length - 1;
  if (zone < 0 || zone === zoneNames.length) {
    return zone < 0 ? "has not been started yet" : "has left the plant";
  }
  const { zones, blocked } = frameAt(excerpt, time);
  const place = !zones[zone].cars.includes(car) ? "repair" : zone === 0 ? "the body shop"
    : `${zone % 2 === 1 ? "the " : ""}${uncapitalised(zoneNames[zone])}`;
  return `is in ${place}${blocked.has(car[1]) ? ", blocked" : ""}`;
}

/** @param {Car} car */
function againstPlan([, planned, position]) {
  const how = position === planned ? "as planned"
    : `${counted(Math.abs(position - planned), "position")} ${position > planned ? "late" : "early"}`;
  return ` at position ${fixed(position, 0)}, ${how}`;
}

/** @param {Excerpt} excerpt @param {Car} car @returns {Happening[]} */
function historyOf({ blocks, repairs, beyond = { blocks: [], repairs: [] }, moves = [] }, car) {
  /** @type {Happening[]} */
  const all = crossings.map((what, border) => [crossing(car, border), what + (border === 4 ? againstPlan(car) : "")]);
  for (const [, from, until, cause] of [...blocks, ...beyond.blocks].filter(([planned]) => planned === car[1])) {
    all.push([from, `Is blocked (${cause})`]);
    all.push([until === null ? Infinity : until, `Is released (${cause}) after ${roughTime(Number(until) - from)}`]);
  }
  for (const [, from, until] of [...repairs, ...beyond.repairs].filter(([body]) => body === bodyOf(car))) {
    all.push([from, "Is rejected in paint"], [until === null ? Infinity : until, "Is repaired"]);
  }
  for (const [time, , , move, lane] of moves.filter((each) => each[2] === bodyOf(car) && each[3] < 2)) {
    all.push([time, move === 0 ? `Takes lane ${lane}` : "Is sent round the return lane"]);
  }
  return sortedBy(all.filter(([time]) => time < Infinity), ([time]) => time);
}

export class HistoryView {
  /**
   * @param {Excerpt} excerpt @param {Car} car @param {import("./clock.js").Clock} calendar
   * @param {(time: number) => void} seek
   */
  constructor(excerpt, car, calendar, seek) {
    this.history = historyOf(excerpt, car);
    this.lines = this.history.map(([time, what]) => {
      const shown = excerpt.from <= time && time < excerpt.until;
      const when = html(shown ? "a" : "span", shown ? { href: "#replay" } : {}, calendar.moment(time));
      when.addEventListener("click", (event) => {
        event.preventDefault();
        if (shown) {
          seek(time);
        }
      });
      return html("li", {}, when, " ", html("span", {}, what));
    });
    const rules = car[3].map((rule) => excerpt.rules[rule].name);
    this.node = html("div", { class: "history" }, html("ol", {}, ...this.lines),
      note(`Planned at position ${fixed(car[1], 0)}`, rules.length > 0 && `, and counted by ${rules.join(", ")}`, ".",
        bodyOf(car) !== car[1] && ` Its body was started for the order planned at ${fixed(bodyOf(car), 0)}.`,
        car[2] === 0 && " The run ended before its launch.",
        !excerpt.beyond && " These results kept its blocks and repairs for this stretch only."));
  }

  /** @param {number} now */
  show(now) {
    this.lines.forEach((line, at) => line.classList.toggle("to-come", this.history[at][0] > now));
  }
}
