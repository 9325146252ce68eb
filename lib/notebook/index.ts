export { dataFrame, type Column, type DataFrame } from "./frame.js";
export { show } from "./show.js";
