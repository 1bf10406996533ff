// A replay of a stretch of one run: the three shops and the two buffers, place by place.
import { button, controls, html, legend, note, picker, section, swatch } from "./dom.js";
import { fixed, moment } from "./format.js";
import { indices, sum } from "./lists.js";
import { frameAt, frameTimes, tellingFrame } from "./replay_frames.js";

/** @typedef {import("./cases.js").Cases} Cases */

const zoneNames = ["Body", "Buffer to paint", "Paint", "Buffer to assembly", "Assembly"];
const frameMilliseconds = 80;
const mostEmptyPlaces = 240; // a vast buffer is drawn as far as it is used
const columnsOnFloor = 40; // about so many fill the page's width
const mostRows = 10;
const carsInShade = 10;

/** A shop or a buffer. Cars move from left to right, and in a buffer the oldest is at the right. */
class ZoneView {
  /** @param {number} zone @param {number} places @param {number} rows */
  constructor(zone, places, rows) {
    this.places = places;
    this.buffer = zone % 2 === 1;
    this.status = html("span", { class: "status" });
    this.rows = rows;
    this.grid = html("div", { class: "places", style: `--rows: ${this.rows}` });
    this.growTo(Math.min(places, mostEmptyPlaces));
    this.node = html("div", { class: `zone ${this.buffer ? "buffer" : "shop"}` },
      html("b", {}, zoneNames[zone]), !this.buffer && html("span", { class: "alarm" }, " down"),
      this.grid, this.status);
  }

  /** @param {number} count */
  growTo(count) {
    const { grid } = this;
    grid.append(...indices(Math.max(0, count - grid.children.length)).map(() => html("i")));
    grid.style.setProperty("--columns", `${Math.ceil(grid.children.length / this.rows)}`);
  }

  /** @param {import("./replay_frames.js").Zone} zone @param {Set<number>} blocked */
  show({ cars, repairing, down }, blocked) {
    this.growTo(cars.length);
    const cells = [...this.grid.children];
    const empty = this.buffer ? cells.length - cars.length : 0;
    cells.forEach((cell, place) => {
      const car = cars[place - empty];
      const shade = car && Math.floor(car[1] / carsInShade) % 2 === 0 ? "dark" : "light";
      cell.className = !car ? "empty" : blocked.has(car[1]) ? "waiting" : shade;
    });
    const waiting = cars.filter((car) => blocked.has(car[1])).length;
    this.node.classList.toggle("broken", down);
    this.status.textContent = [
      `${fixed(cars.length, 0)} of ${fixed(this.places, 0)}`,
      repairing > 0 && `${repairing} in repair`, this.buffer && waiting > 0 && `${waiting} blocked`,
    ].filter(Boolean).join("\n");
  }
}

class Player {
  /** @param {Excerpt} excerpt @param {string} colour */
  constructor(excerpt, colour) {
    this.excerpt = excerpt;
    this.times = frameTimes(excerpt);
    const rows = Math.min(mostRows, Math.ceil(sum(excerpt.places) / columnsOnFloor));
    this.zones = excerpt.places.map((places, zone) => new ZoneView(zone, places, rows));
    this.timer = 0;
    this.playButton = button("Play", () => (this.timer ? this.pause() : this.play()));
    this.slider = html("input", { type: "range", min: 0, max: this.times.length - 1, "aria-label": "Time" });
    this.slider.addEventListener("input", () => this.show(this.slider.valueAsNumber));
    this.clock = html("span", { class: "clock" });
    this.node = html("div", { class: "player", style: `--colour: ${colour}` },
      html("div", { class: "floor" }, ...this.zones.map((zone) => zone.node)),
      html("div", { class: "transport" }, this.playButton, this.slider, this.clock));
    this.show(tellingFrame(excerpt));
  }

  /** @param {number} frame */
  show(frame) {
    const { zones, blocked } = frameAt(this.excerpt, this.times[frame]);
    this.zones.forEach((view, zone) => view.show(zones[zone], blocked));
    this.slider.valueAsNumber = frame;
    this.clock.textContent = moment(this.times[frame]);
    this.slider.setAttribute("aria-valuetext", this.clock.textContent);
  }

  atEnd() {
    return this.slider.valueAsNumber === this.times.length - 1;
  }

  play() {
    if (this.atEnd()) {
      this.show(0);
    }
    const step = () => (this.atEnd() ? this.pause() : this.show(this.slider.valueAsNumber + 1));
    this.timer = window.setInterval(step, frameMilliseconds);
    this.playButton.textContent = "Pause";
  }

  pause() {
    window.clearInterval(this.timer);
    this.timer = 0;
    this.playButton.textContent = "Play";
  }
}

/** @param {Cases} cases */
export function replaySection(cases) {
  const shown = cases.featured().filter(({ excerpt }) =>
    excerpt && excerpt.whole && excerpt.cars.length > 0 && frameTimes(excerpt).length > 0);
  if (shown.length === 0) {
    return null;
  }
  const playerOf = (/** @type {Case} */ each) =>
    new Player(/** @type {Excerpt} */ (each.excerpt), cases.look(each.variant).colour);
  let player = playerOf(shown[0]);
  const choose = (/** @type {number} */ index) => {
    const previous = player;
    previous.pause();
    player = playerOf(shown[index]);
    previous.node.replaceWith(player.node);
  };
  /** @type {[Element, string][]} */
  const blocked = player.excerpt.blocks.length > 0 ? [[swatch("waiting"), "blocked: it waits for a part"]] : [];
  return section("replay", "A replay",
    note("A stretch of one run, without the time in which assembly is closed. Cars move from left to right.",
      cases.whichText(shown)),
    shown.length > 1 && controls(picker("Variant", shown.map((each) => each.variant), 0, choose)),
    legend([[swatch("shades"), "cars; the shade changes every ten in the plan"], ...blocked]), player.node);
}
