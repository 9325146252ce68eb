export { plotGaps, plotTrips } from "./assignment.js";
export { plotLines, plotPoints, type ChartOptions } from "./chart.js";
export { plotDemand } from "./demand.js";
export { plotPanels, type Figure, type FigureOptions } from "./figure.js";
export { plotCounts, plotFit } from "./fit.js";
export { plotHistory, type HistoryOptions } from "./history.js";
export { plotNetwork, type NetworkOptions } from "./map/network.js";
export { plotMatrix, type MatrixOptions } from "./matrix.js";
export type { Series } from "./series.js";
