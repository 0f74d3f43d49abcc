// The README's picture: one job for each kind of user, side by side.
import { render } from "../dist/render.js";

const [WIDTH, HEIGHT] = [400, 400];
const HEART = "M8 8C8 4 13 3 15 6C17 3 22 4 22 8C22 11 18 14 15 16C12 14 8 11 8 8Z";

function panelOf(job, place) {
  const picture = Buffer.from(render(job, "svg")).toString("base64");
  return `<image x="${place * WIDTH}" width="${WIDTH}" height="${HEIGHT}" href="data:image/svg+xml;base64,${picture}"/>`;
}

export function heroPicture(drilledTorus) {
  const jobs = [
    { name: "two strokes as one outline", kind: "path", d: ["M2 1H13V10H2Z", HEART], stroke: 1.6 },
    drilledTorus,
    { name: "r = cos 2θ", kind: "polar", equation: "r = cos(2*theta)" },
  ];
  const size = `width="${jobs.length * WIDTH}" height="${HEIGHT}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${jobs.length * WIDTH} ${HEIGHT}">
<rect ${size} fill="white"/>
${jobs.map(panelOf).join("\n")}
</svg>
`;
}
