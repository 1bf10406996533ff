// Chart.js plug-ins for what it does not draw itself. They read the fields of ChartPoint.

/** @param {Chart} chart @param {(points: ChartPoint[], colour: string) => void} draw is called for each data set */
function insidePlot({ ctx, chartArea: { left, right, top, bottom }, data }, draw) {
  ctx.save();
  ctx.beginPath();
  ctx.rect(left, top, right - left, bottom - top);
  ctx.clip();
  data.datasets.forEach((set) => draw(set.data.filter((point) => point.y !== null), set.borderColor));
  ctx.restore();
}

/** @param {Chart} chart @param {ChartPoint} point @param {number} right @param {number} up in half intervals */
function pixelOf({ scales }, { x, y, xHalf = 0, yHalf = 0 }, right = 0, up = 0) {
  return /** @type {[number, number]} */ ([
    scales.x.getPixelForValue(x + right * xHalf),
    scales.y.getPixelForValue(Number(y) + up * yHalf),
  ]);
}

export const whiskers = {
  id: "whiskers",
  /** @param {Chart} chart */
  beforeDatasetsDraw(chart) {
    const { ctx } = chart;
    insidePlot(chart, (points, colour) => {
      ctx.strokeStyle = colour;
      ctx.globalAlpha = Math.min(0.8, Math.max(0.12, 8 / points.length)); // many whiskers would hide the points
      ctx.beginPath();
      for (const point of points) {
        ctx.moveTo(...pixelOf(chart, point, -1, 0));
        ctx.lineTo(...pixelOf(chart, point, 1, 0));
        ctx.moveTo(...pixelOf(chart, point, 0, -1));
        ctx.lineTo(...pixelOf(chart, point, 0, 1));
      }
      ctx.stroke();
    });
  },
};

export const bands = {
  id: "bands",
  /** @param {Chart} chart */
  beforeDatasetsDraw(chart) {
    const { ctx } = chart;
    insidePlot(chart, (points, colour) => {
      ctx.fillStyle = colour;
      ctx.globalAlpha = 0.16;
      ctx.beginPath();
      points.forEach((point) => ctx.lineTo(...pixelOf(chart, point, 0, 1)));
      [...points].reverse().forEach((point) => ctx.lineTo(...pixelOf(chart, point, 0, -1)));
      ctx.fill();
    });
  },
};

/** A name that would run into an earlier one is left to the legend. */
export const pointNames = {
  id: "pointNames",
  /** @param {Chart} chart */
  afterDatasetsDraw(chart) {
    const { ctx, chartArea } = chart;
    /** @type {{left: number, right: number, y: number}[]} */
    const written = [];
    insidePlot(chart, (points) => {
      ctx.font = `${Chart.defaults.font.size}px ${Chart.defaults.font.family}`;
      ctx.fillStyle = Chart.defaults.color;
      for (const point of points.filter(({ name }) => name)) {
        const [x, centre] = pixelOf(chart, point);
        const { width } = ctx.measureText(String(point.name));
        const left = x + 11 + width < chartArea.right ? x + 11 : x - 11 - width;
        const y = centre - 20 > chartArea.top ? centre - 8 : centre + 17;
        if (!written.some((old) => Math.abs(old.y - y) < 13 && old.left < left + width && left < old.right)) {
          ctx.fillText(String(point.name), left, y);
          written.push({ left, right: left + width, y });
        }
      }
    });
  },
};

/**
 * Shades the plot from its left edge to `until`.
 * @param {number} until
 */
export function shadeUpTo(until) {
  return {
    id: "shade",
    /** @param {Chart} chart */
    beforeDraw({ ctx, chartArea: { left, right, top, bottom }, scales }) {
      ctx.save();
      ctx.fillStyle = getComputedStyle(document.body).getPropertyValue("--warm-up");
      ctx.fillRect(left, top, Math.min(right, scales.x.getPixelForValue(until)) - left, bottom - top);
      ctx.restore();
    },
  };
}
