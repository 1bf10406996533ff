// A study: the solvers by the size of the problem and by α.
import { axis, chartFigure, panels } from "./charts.js";
import { csvButton } from "./csv.js";
import { controls, note, plainTable, scroller, section } from "./dom.js";
import { figure, titleOf } from "./format.js";
import { sortedBy } from "./lists.js";
import { dataSet, lookAt, lookLegend, marked } from "./looks.js";

const mostSolverLines = 8;

/** @type {(Measure & {field: keyof SolverMeans})[]} */
const solverMeasures = [
  { field: "objective", label: "Objective", unit: "", scale: 1, decimals: 4 },
  { field: "gap", label: "Gap to the best", unit: "", scale: 1, decimals: 4 },
  { field: "atBest", label: "At the best", unit: "%", scale: 100, decimals: 1 },
  { field: "proved", label: "Proved optimal", unit: "%", scale: 100, decimals: 1 },
  { field: "seconds", label: "Time", unit: "ms", scale: 1000, decimals: 2 },
];

/** @param {Study} study @param {string} name */
function solverLook(study, name) {
  return lookAt(study.solvers.findIndex((solver) => solver.name === name));
}

/** @param {Study} study */
export function solverSection(study) {
  const sizes = ["all", ...study.windows];
  const lines = sizes.flatMap((size, at) =>
    study.solvers.map(({ name, overall, byWindow }) => ({ size, name, means: [overall, ...byWindow][at] })));
  const rows = lines.map(({ size, name, means }, at) => [
    at % study.solvers.length === 0 && (size === "all" ? "All" : `${size} cars`), marked(name, solverLook(study, name)),
    ...solverMeasures.map((measure) => figure(measure, means[measure.field]))]);
  const table = plainTable(["Window", "Solver", ...solverMeasures.map(titleOf)], rows, 2);
  [...table.tBodies[0].rows].forEach((row, at) => row.classList.toggle("first", at % study.solvers.length === 0));
  const csv = () => [["window", "solver", "objective", "gap", "at_best", "proved", "seconds"],
    ...lines.map(({ size, name, means }) => [size, name, ...solverMeasures.map(({ field }) => means[field])])];
  return section("solvers", "The solvers",
    note("Means over the problems. The objective weighs violations by α and displacement by 1 − α, each scaled from ",
      "its best to its worst; lower is better. The best is the best answer that any solver here gave. Times are ",
      "processor time for one problem."),
    scroller("The solvers", table), controls(csvButton("solvers.csv", csv)));
}

/** @param {Study} study */
export function sizeSection(study) {
  const best = sortedBy(study.solvers, (solver) => solver.overall.objective).slice(0, mostSolverLines);
  const shown = study.solvers.filter((solver) => best.includes(solver));
  /** @param {number[]} labels @param {(solver: Solver) => (number | null)[]} values @param {object} scales */
  const lines = (labels, values, scales) => ({
    type: "line", options: { scales, interaction: { mode: "index", intersect: false } },
    data: {
      labels: labels.map(String),
      datasets: shown.map((solver) =>
        ({ ...dataSet(solver.name, solverLook(study, solver.name), values(solver)), pointRadius: 3.5, clip: false })),
    },
  });
  const suggestedMax = Math.max(...shown.flatMap((solver) => solver.objectives.flat().map(Number)));
  const byAlpha = study.windows.map((size, at) => chartFigure(`A window of ${size} cars`, "Lower is better", 230,
    lines(study.alphas, (solver) => solver.objectives[at],
      { x: axis("α, the weight of violations"), y: axis("Objective", { min: 0, suggestedMax }) })));
  const powerOfTen = (/** @type {number} */ value) => (/^[0.]*10*$/.test(`${value}`) ? `${value}` : null);
  const times = chartFigure("Time for one problem", "On a logarithmic scale", 230,
    lines(study.windows, (solver) => solver.byWindow.map(({ seconds }) => 1000 * seconds || null), {
      x: axis("Window (cars)"), y: axis("Time (ms)", { type: "logarithmic", ticks: { callback: powerOfTen } }),
    }));
  return section("sizes", "By size and α",
    shown.length < study.solvers.length && note(`The best ${shown.length} of the ${study.solvers.length} solvers.`),
    lookLegend(shown.map(({ name }) => name), (name) => solverLook(study, name)), panels(...byAlpha, times));
}
