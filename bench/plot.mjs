// A plot of time against degree, on logarithmic axes.
const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [640, 360, 64, 150, 16, 44];
const x = (degree) => (LEFT + ((WIDTH - LEFT - RIGHT) * Math.log(degree / 7)) / Math.log(52 / 7)).toFixed(1);
const y = (ms) => (HEIGHT - BOTTOM - ((HEIGHT - TOP - BOTTOM) * (Math.log10(ms) + 1)) / 6).toFixed(1);

function curve({ label, colour, points }, index) {
  const places = points.map(([degree, ms]) => [x(degree), y(ms)]);
  return [
    `<polyline points="${places.join(" ")}" fill="none" stroke="${colour}" stroke-width="2"/>`,
    ...places.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3.5" fill="${colour}"/>`),
    `<text x="${WIDTH - RIGHT + 12}" y="${TOP + 14 + 20 * index}" fill="${colour}">${label}</text>`,
  ];
}

/** `series` are `{ label, colour, points }`, with points as [degree, milliseconds]. */
export function plot(series, degrees) {
  const rows = ["0.1 ms", "1 ms", "10 ms", "100 ms", "1 s", "10 s", "100 s"].flatMap((label, k) => [
    `<path d="M${LEFT} ${y(10 ** (k - 1))}H${WIDTH - RIGHT}" stroke="#ddd"/>`,
    `<text x="${LEFT - 8}" y="${y(10 ** (k - 1))}" dy="4" text-anchor="end">${label}</text>`,
  ]);
  const columns = degrees.map((d) => `<text x="${x(d)}" y="${HEIGHT - BOTTOM + 18}" text-anchor="middle">${d}</text>`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" font-family="sans-serif" font-size="13">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    ...rows,
    ...columns,
    `<text x="${x(19)}" y="${HEIGHT - 6}" text-anchor="middle">degree of the curve</text>`,
    ...series.flatMap(curve),
    "</svg>\n",
  ].join("\n");
}
