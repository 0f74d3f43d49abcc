/** A script or a style sheet, bundled into text by scripts/embed.mjs. */
declare module "*?embed" {
  const text: string;
  export default text;
}
