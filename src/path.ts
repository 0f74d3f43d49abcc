export { outline } from "./api/outline.js";
