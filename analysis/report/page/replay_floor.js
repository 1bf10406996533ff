// Draws the replay's shops and buffers, place by place.
import { html } from "./dom.js";
import { fixed } from "./format.js";
import { indices, sum } from "./lists.js";
import { bankOf, lanesAt } from "./replay_bank.js";
import { frameAt, zoneNames } from "./replay_frames.js";

/** @typedef {import("./replay_bank.js").Bank} Bank */
/** @typedef {(cell: Element, car: Car | undefined) => void} Painter */

const mostEmptyPlaces = 240; // a vast buffer is drawn as far as it is used
const mostBankPlaces = 1000; // a larger bank is drawn like a store
const columnsOnFloor = 40; // about so many fill the page's width
const mostRows = 10;
const carsInShade = 10;

/** A mix bank's lanes, which lead to the right, and below them its return lane, which leads back. */
class BankView {
  /** @param {Bank} bank */
  constructor(bank) {
    this.bank = bank;
    const lane = (/** @type {string} */ kind, /** @type {number} */ places) => html("div",
      { class: `places ${kind}`, style: `--rows: 1; --columns: ${places}` }, ...indices(places).map(() => html("i")));
    this.lanes = [...indices(bank.lanes).map(() => lane("lane", bank.depth)), lane("return", bank.returnPlaces)];
    this.node = html("div", { class: "bank" }, ...this.lanes,
      bank.returnPlaces > 0 && html("span", { class: "meaning" }, "← the return lane"));
  }

  /** @param {Car[][]} lanes @param {Painter} paint */
  show(lanes, paint) {
    this.lanes.forEach(({ children }, lane) => [...children].forEach((cell, place) =>
      paint(cell, lanes[lane][lane < this.bank.lanes ? children.length - 1 - place : place])));
  }
}

/** A shop or a buffer. Cars move from left to right, and in a buffer the oldest is at the right. */
class ZoneView {
  /** @param {number} zone @param {number} places @param {number} rows @param {Bank | null} bank */
  constructor(zone, places, rows, bank) {
    this.bank = bank && bank.lanes * bank.depth <= mostBankPlaces ? new BankView(bank) : null;
    this.places = places;
    this.buffer = zone % 2 === 1;
    this.status = html("span", { class: "status" });
    this.rows = rows;
    this.grid = html("div", { class: "places", style: `--rows: ${this.rows}` });
    this.growTo(Math.min(places, mostEmptyPlaces));
    this.node = html("div", { class: `zone ${this.buffer ? "buffer" : "shop"}` },
      html("b", {}, zoneNames[zone]), !this.buffer && html("span", { class: "alarm" }, " down"),
      this.bank ? this.bank.node : this.grid, this.status);
  }

  /** @param {number} count */
  growTo(count) {
    const { grid } = this;
    grid.append(...indices(Math.max(0, count - grid.children.length)).map(() => html("i")));
    grid.style.setProperty("--columns", `${Math.ceil(grid.children.length / this.rows)}`);
  }

  /** @param {import("./replay_frames.js").Zone} zone @param {Set<number>} blocked @param {Painter} paint */
  show({ cars, repairing, down }, blocked, paint) {
    this.growTo(cars.length);
    const cells = [...this.grid.children];
    const empty = this.buffer ? cells.length - cars.length : 0;
    cells.forEach((cell, place) => paint(cell, cars[place - empty]));
    const waiting = cars.filter((car) => blocked.has(car[1])).length;
    this.node.classList.toggle("broken", down);
    this.status.textContent = [
      `${fixed(cars.length, 0)} of ${fixed(this.places, 0)}`,
      repairing > 0 && `${repairing} in repair`, this.buffer && waiting > 0 && `${waiting} blocked`,
    ].filter(Boolean).join("\n");
  }
}

export class FloorView {
  /** @param {Scenario} scenario @param {Excerpt} excerpt @param {(car: Car) => void} pick is told of a click */
  constructor({ buffers }, excerpt, pick) {
    const banks = [buffers.body_to_paint, buffers.paint_to_assembly].map((buffer, at) => bankOf(buffer, excerpt, at));
    const rows = Math.min(mostRows, Math.ceil(sum(excerpt.places) / columnsOnFloor));
    this.excerpt = excerpt;
    this.zones = excerpt.places.map((places, zone) =>
      new ZoneView(zone, places, rows, zone % 2 === 1 ? banks[(zone - 1) / 2] : null));
    /** @type {Map<EventTarget | null, Car | undefined>} by the cell that shows it */
    this.cars = new Map();
    this.node = html("div", { class: "floor" }, ...this.zones.map((zone) => zone.node));
    this.node.addEventListener("click", ({ target }) => {
      const car = this.cars.get(target);
      if (car) {
        pick(car);
      }
    });
  }

  /** @param {number} time @param {Car | undefined} followed */
  show(time, followed) {
    const { zones, blocked } = frameAt(this.excerpt, time);
    /** @type {Painter} */
    const paint = (cell, car) => {
      const shade = car && Math.floor(car[1] / carsInShade) % 2 === 0 ? "dark" : "light";
      cell.className = !car ? "empty" : blocked.has(car[1]) ? "waiting" : shade;
      cell.classList.toggle("followed", Boolean(car) && car === followed);
      cell.setAttribute("title", car ? car[0] : "");
      this.cars.set(cell, car);
    };
    this.zones.forEach((view, zone) => {
      view.show(zones[zone], blocked, paint);
      if (view.bank) {
        view.bank.show(lanesAt(view.bank.bank, this.excerpt, (zone - 1) / 2, zones[zone].cars, time), paint);
      }
    });
  }
}
