// What all charts share. They are drawn at once, in view or not, so that printing finds them ready.
import { html } from "./dom.js";

const screenFontSize = 11.5;
const paperFontSize = 9.5;

/** @type {[HTMLCanvasElement, object][]} */
const undrawn = [];

export function setUpCharts() {
  const { defaults } = Chart;
  const style = getComputedStyle(document.body);
  defaults.animation = false;
  defaults.locale = "en-GB";
  defaults.maintainAspectRatio = false;
  defaults.devicePixelRatio = Math.max(2, window.devicePixelRatio); // sharp on paper too
  defaults.font.family = style.fontFamily;
  defaults.font.size = screenFontSize;
  defaults.color = style.getPropertyValue("--muted");
  defaults.borderColor = style.getPropertyValue("--faint");
  defaults.plugins.legend.display = false;
  defaults.elements.line.borderWidth = 2;
  defaults.elements.point.hitRadius = 6;
  defaults.datasets.bar.maxBarThickness = 28;

  // A canvas does not follow the page's layout while it prints, so the page takes the paper's width just before.
  for (const event of ["beforeprint", "afterprint"]) {
    window.addEventListener(event, () => {
      const onPaper = document.body.classList.toggle("on-paper", event === "beforeprint");
      defaults.font.size = onPaper ? paperFontSize : screenFontSize;
      Object.values(Chart.instances).forEach((chart) => chart.resize());
    });
  }
}

/** To be called after a change to the page: a chart needs its place before it can take its size. */
export function drawCharts() {
  Object.values(Chart.instances).filter((chart) => !chart.canvas.isConnected).forEach((chart) => chart.destroy());
  undrawn.splice(0).forEach(([canvas, configuration]) => new Chart(canvas, configuration));
}

/** @param {string} title @param {string} meaning @param {Content[]} children */
export function captioned(title, meaning, ...children) {
  const caption = html("figcaption", {}, html("b", {}, title), meaning && html("span", {}, meaning));
  return html("figure", {}, caption, ...children);
}

/** @param {string} title @param {string} meaning @param {number} height in pixels @param {object} configuration */
export function chartFigure(title, meaning, height, configuration) {
  const canvas = html("canvas", { role: "img", "aria-label": `Chart: ${title}. ${meaning}` });
  undrawn.push([canvas, configuration]);
  return captioned(title, meaning, html("div", { class: "chart", style: `--height: ${height}px` }, canvas));
}

/**
 * Side by side where there is room.
 * @param {Content[]} figures
 */
export function panels(...figures) {
  return html("div", { class: "panels" }, ...figures);
}

/** @param {string} title @param {object} more */
export function axis(title, more = {}) {
  return { title: { display: title !== "", text: title }, ticks: { maxTicksLimit: 7 }, ...more };
}

/**
 * Every name is shown, and a long one is cut short so that it leaves most of the width to the figures.
 * @param {(string | string[])[]} names a pair is a name, which may take two lines, above its figures
 */
export function namesAxis(names) {
  /** @this {{chart: {width: number}}} @param {number} at */
  function callback(at) {
    const most = Math.floor(Math.min(48, this.chart.width / 18));
    const short = (/** @type {string} */ line) => (line.length > most ? `${line.slice(0, most - 1)}…` : line);
    const name = names[at];
    if (!Array.isArray(name)) {
      return short(name);
    }
    const [title, figures] = name;
    const space = title.length > most ? title.lastIndexOf(" ", most) : -1;
    return [...(space > 0 ? [title.slice(0, space), title.slice(space + 1)] : [title]).map(short), figures];
  }
  return { grid: { display: false }, ticks: { autoSkip: false, callback } };
}

/**
 * With room for the intervals.
 * @param {string} title @param {ChartPoint[]} points @param {"x" | "y"} on
 */
export function axisAround(title, points, on) {
  const known = points.filter((point) => point[on] !== null);
  const ends = (/** @type {number} */ side) =>
    known.map((point) => Number(point[on]) + side * ((on === "x" ? point.xHalf : point.yHalf) || 0));
  const [least, most] = [Math.min(...ends(-1)), Math.max(...ends(1))];
  // A range of at least a few per cent, so that noise in the last digit does not look like a trend.
  const room = Math.max(0.05 * (most - least), 0.01 * most);
  const ceiling = title.endsWith("%") || title.endsWith("(%)") ? 100 : Infinity;
  return axis(title, {
    type: "linear",
    suggestedMin: Math.max(0, least - room),
    suggestedMax: Math.min(ceiling, most + room),
  });
}

/**
 * The axis of a chart that leaves the points above `ceiling` out, and words that say so.
 * @param {string} title @param {ChartPoint[]} points @param {number} ceiling @returns {[object, string]}
 */
export function axisBelow(title, points, ceiling) {
  const shown = points.filter(({ y }) => Number(y) <= ceiling);
  const over = points.length - shown.length;
  if (over === 0) {
    return [axisAround(title, points, "y"), ""];
  }
  const ticks = { maxTicksLimit: 7, includeBounds: false };
  return [{ ...axisAround(title, shown.map(({ x, y }) => ({ x, y })), "y"), max: ceiling, ticks },
    `. ${over === 1 ? "One far dearer case is" : `${over} far dearer cases are`} above the top of the chart`];
}

/** Options under which a point's tooltip is its `tip`. */
export function pointTips() {
  const label = (/** @type {{raw: ChartPoint}} */ { raw }) => (raw.tip || "").split("\n");
  return { tooltip: { callbacks: { title: () => "", label } } };
}
