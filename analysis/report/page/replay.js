// A replay of a stretch of one run, in which a body can be followed.
import { button, controls, html, legend, note, picker, section, swatch } from "./dom.js";
import { counted } from "./format.js";
import { distinct, indices, sortedBy } from "./lists.js";
import { FloorView } from "./replay_floor.js";
import { crossing, frameTimes, tellingFrame, whenWorked, workedBy } from "./replay_frames.js";
import { HistoryView, carsCalled, whereabouts } from "./replay_history.js";

/** @typedef {import("./cases.js").Cases} Cases */

const frameMilliseconds = 80;
const replaySpeeds = [0.125, 0.25, 0.5, 1, 2, 4];

/** One case's stretch. */
class Reel {
  /** @param {Cases} cases @param {Case} each @param {(car: Car) => void} pick */
  constructor(cases, each, pick) {
    const excerpt = /** @type {Excerpt} */ (each.excerpt);
    this.excerpt = excerpt;
    this.times = frameTimes(excerpt);
    this.calendar = cases.clock(each);
    this.colour = cases.look(each.variant).colour;
    this.floor = new FloorView(cases.scenario(each), excerpt, pick);
    this.cars = excerpt.cars.filter((car) => this.times.some((time) => crossing(car, 0) <= time &&
      time < crossing(car, 5)));
    this.takt = cases.takt(each) || 60;
  }

  /**
   * The last one that is not after `time`, or else the first.
   * @param {number} time
   */
  frameOf(time) {
    return Math.max(0, this.times.filter((each) => each <= time).length - 1);
  }
}

class Player {
  /** @param {Cases} cases @param {Case} first */
  constructor(cases, first) {
    this.cases = cases;
    this.reel = new Reel(cases, first, (car) => this.pick(car));
    this.time = this.reel.times[tellingFrame(this.reel.excerpt)];
    /** @type {{car: Car, history: HistoryView} | null} */
    this.followed = null;
    this.timer = 0;
    this.speed = 1;
    this.playButton = button("Play", () => (this.timer ? this.pause() : this.play()));
    this.slider = html("input", { type: "range", min: 0, "aria-label": "Time" });
    this.slider.addEventListener("input", () => this.seek(this.reel.times[this.slider.valueAsNumber]));
    this.clock = html("span", { class: "clock" });
    this.ids = html("datalist", { id: "replay-ids" });
    this.search = html("input", { type: "search", list: this.ids.id, placeholder: "Its id", autocomplete: "off" });
    this.search.addEventListener("input", () => this.find());
    this.where = html("span", { class: "where" });
    this.remark = note();
    this.story = html("div");
    const speeds = picker("Speed", replaySpeeds.map((speed) => (speed < 1 ? `1/${1 / speed}×` : `${speed}×`)),
      replaySpeeds.indexOf(1), (index) => this.setSpeed(replaySpeeds[index]));
    this.node = html("div", { class: "player" }, this.reel.floor.node,
      html("div", { class: "transport" }, this.playButton, button("Step back", () => this.step(-1)),
        button("Step on", () => this.step(1)), this.slider, this.clock, speeds), this.remark,
      html("div", { class: "follow" }, html("label", { class: "picker" }, html("span", {}, "Follow a body"),
        this.search, this.ids), this.where), this.story);
    this.load(this.reel);
  }

  /**
   * It keeps the clock and the followed car, where the other case's stretch has them.
   * @param {Case} each
   */
  change(each) {
    const { time, followed } = this;
    const reel = new Reel(this.cases, each, (car) => this.pick(car));
    this.reel.floor.node.replaceWith(reel.floor.node);
    this.load(reel);
    const same = followed && reel.cars.find(([id, planned]) => id === followed.car[0] && planned === followed.car[1]);
    this.follow(same || null, followed ? `${followed.car[0]} is not in this case's stretch` : "");
    if (this.time !== time) {
      this.remark.textContent = `This case's stretch does not have ${reel.calendar.moment(time)}.`;
    }
  }

  /** @param {Reel} reel */
  load(reel) {
    this.reel = reel;
    this.followed = null;
    this.node.style.setProperty("--colour", reel.colour);
    this.slider.max = `${reel.times.length - 1}`;
    this.ids.replaceChildren(...distinct(reel.cars.map(([id]) => id)).map((value) => html("option", { value })));
    const within = reel.excerpt.from <= this.time && this.time <= reel.excerpt.until;
    this.seek(within ? this.time : reel.times[reel.frameOf(this.time)]);
  }

  /** @param {number} time */
  seek(time) {
    const { reel, followed } = this;
    this.time = time;
    reel.floor.show(time, followed ? followed.car : undefined);
    this.slider.valueAsNumber = reel.frameOf(time);
    this.clock.textContent = reel.calendar.moment(time);
    this.slider.setAttribute("aria-valuetext", this.clock.textContent);
    this.remark.textContent = "";
    if (followed) {
      this.where.textContent = `${followed.car[0]} ${whereabouts(reel.excerpt, followed.car, time)}`;
      followed.history.show(time);
    }
  }

  /** @param {Car | null} car @param {string} otherwise what to say without one */
  follow(car, otherwise = "") {
    const { excerpt, calendar } = this.reel;
    this.followed = car && { car, history: new HistoryView(excerpt, car, calendar, (time) => this.seek(time)) };
    this.story.replaceChildren(this.followed ? this.followed.history.node : "");
    this.where.textContent = otherwise;
    this.seek(this.time);
  }

  /**
   * A second click lets it go.
   * @param {Car} car
   */
  pick(car) {
    const again = this.followed && this.followed.car === car;
    this.search.value = again ? "" : car[0];
    this.follow(again ? null : car);
  }

  /** The clock moves only to bring the car into the plant. */
  find() {
    const { cars, times } = this.reel;
    const found = carsCalled(cars, this.search.value);
    const ids = distinct(found.map(([id]) => id));
    if (ids.length !== 1) {
      this.follow(null, this.search.value.trim() === "" ? ""
        : ids.length > 0 ? `${counted(ids.length, "id")} have that in them` : "No body in this stretch has that id");
      return;
    }
    const car = found.find((each) => crossing(each, 4) > this.time) || found[found.length - 1];
    const inside = [this.time, ...times].filter((time) => crossing(car, 0) <= time && time < crossing(car, 5));
    [this.time] = sortedBy(inside, (time) => Math.abs(time - this.time));
    this.follow(car);
  }

  /** @param {number} frames */
  move(frames) {
    const { times } = this.reel;
    this.seek(times[Math.min(times.length - 1, this.slider.valueAsNumber + frames)]);
  }

  /** @param {number} cycles of assembly */
  step(cycles) {
    this.pause();
    const { excerpt, takt, times } = this.reel;
    this.seek(Math.min(times[times.length - 1], whenWorked(excerpt, workedBy(excerpt, this.time) + cycles * takt)));
  }

  atEnd() {
    return this.slider.valueAsNumber === this.reel.times.length - 1;
  }

  /** @param {number} speed */
  setSpeed(speed) {
    this.speed = speed;
    if (this.timer) {
      this.pause();
      this.play();
    }
  }

  /** Faster than the usual speed it skips frames, as a browser may not draw more. */
  play() {
    if (this.atEnd()) {
      this.seek(this.reel.times[0]);
    }
    this.timer = window.setInterval(() => (this.atEnd() ? this.pause() : this.move(Math.max(1, this.speed))),
      frameMilliseconds / Math.min(1, this.speed));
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
  const shown = cases.excerpted().filter(({ excerpt }) =>
    excerpt && excerpt.whole && excerpt.cars.length > 0 && frameTimes(excerpt).length > 0);
  if (shown.length === 0) {
    return null;
  }
  const first = Math.max(0, shown.indexOf(cases.chosen()));
  const player = new Player(cases, shown[first]);
  const onePoint = shown.every((each) => each.baseline === shown[0].baseline);
  const apart = indices(cases.keys.length).filter((key) =>
    shown.some(({ settings }) => settings[key].typed !== shown[0].settings[key].typed));
  const names = shown.map((each) => [cases.variants.length > 1 && each.variant,
    ...apart.map((key) => cases.words.setting(cases.keys[key], each.settings[key].typed))].filter(Boolean).join(", "));
  const held = indices(cases.keys.length).filter((key) => !apart.includes(key))
    .map((key) => cases.words.setting(cases.keys[key], shown[0].settings[key].typed));
  /** @type {[Element, string][]} */
  const blocked = shown.some(({ excerpt }) => excerpt && excerpt.blocks.length > 0)
    ? [[swatch("waiting"), "blocked: it waits for a part"]] : [];
  return section("replay", "A replay",
    note("A stretch of one run, without the time in which assembly is closed. Cars move from left to right, and a ",
      "step is one cycle. Point at a body for its id, and click it to follow it.",
      onePoint ? cases.whichText(shown) : held.length > 0 && ` At ${held.join(", ")}.`),
    shown.length > 1 && controls(picker(onePoint ? "Variant" : "Case", names, first, (at) => player.change(shown[at]))),
    legend([[swatch("shades"), "cars; the shade changes every ten in the plan"], ...blocked,
      [swatch("followed"), "the one that you follow"]]), player.node);
}
