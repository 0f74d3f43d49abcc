// The picture of docs/paths.md: each outline over its input, with a dot at the end of every segment.
import { outline } from "../dist/path.js";

const LEAVES = ["M1 12C5 21 17 21 23 12C17 7 5 7 1 12Z", "M12 2C21 6 21 16 13 22C7 16 7 6 12 2Z"];
const PEANUT = "M1 12C1 2 10 4 12 10C14 4 23 2 23 12C23 22 14 20 12 14C10 20 1 22 1 12Z";
const LOOP = "M3 19C33 -1 -9 -1 21 19";

const PANELS = [
  ["union", { d: LEAVES }],
  ["offset: -2.5", { d: PEANUT, offset: -2.5 }],
  ["stroke: 2.4", { d: LOOP, stroke: 2.4 }],
  ["dash: [4.5, 1.5]", { d: LOOP, stroke: 2.4, cap: "butt", dash: [4.5, 1.5] }],
];

function panelOf([caption, job], place) {
  const { d, contours } = outline(job, { tolerance: 0.02 });
  const dots = contours.flatMap(({ segments }) => segments.map(({ to }) => `M${to.join(" ")}h0`));
  return `  <g transform="translate(${1 + 26 * place} 0)">
    <path d="${d}" fill="#cfe6f5" stroke="#0072b2" stroke-width="0.2"/>
    <path d="${[job.d].flat().join("")}" fill="none" stroke="#666" stroke-width="0.1"/>
    <path d="${dots.join("")}" stroke="#222" stroke-width="0.55" stroke-linecap="round"/>
    <text x="12" y="25.5" font-family="sans-serif" font-size="1.7" text-anchor="middle">${caption}</text>
  </g>`;
}

export function pathPicture() {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="832" height="216" viewBox="0 0 104 27">
  <rect width="104" height="27" fill="white"/>
${PANELS.map(panelOf).join("\n")}
</svg>
`;
}
