import { describe, expect, it } from "vitest";
import { topology } from "../../src/index.js";
import { knotInvariants } from "../../src/render.js";
import { expectIsotopic } from "../output/isotopy.js";
import { casesOf } from "../support/cases.js";
import { byElimination, rising, valencesOf } from "./shape.js";

function expectPoints(found, wanted) {
  const isNear = (p, q) => p.every((c, k) => Math.abs(Number(c) - q[k]) <= 1e-9 * Math.max(1, ...q.map(Math.abs)));
  expect(found).toHaveLength(wanted.length);
  for (const point of wanted) expect(found.some((vertex) => isNear(vertex.point, point))).toBe(true);
}

function graphLines(result) {
  const valences = valencesOf(result);
  return Array.from({ length: result.summary.components }, (_, component) => {
    const edges = result.edges.filter((edge) => edge.component === component);
    const members = [...new Set(edges.flatMap(({ from, to }) => [from, to]))];
    const ends = members.filter((i) => result.vertices[i].tags.includes("end")).length;
    const high = rising(members.map((i) => valences[i]).filter((valence) => valence > 2));
    return `ends ${ends}, cycles ${edges.length - members.length + 1}, valences [${high}]`;
  }).sort();
}

function expectAnswer(result, wanted) {
  const { components, isolated, ends, regions, valences, graph, determinants, linking = [] } = wanted;
  for (const [key, count] of Object.entries({ components, isolated, ends, regions })) {
    if (count !== undefined) expect([key, result.summary[key]]).toEqual([key, count]);
  }
  const tagged = (tag) => result.vertices.filter(({ tags }) => tags.includes(tag));
  if (valences) expect(rising(valencesOf(result).filter((valence) => valence > 2))).toEqual(valences);
  if (wanted.crossings) expectPoints(tagged("crossing"), wanted.crossings);
  if (wanted.localSingularities) expectPoints(tagged("local-singularity"), wanted.localSingularities);
  if (graph) expect(graphLines(result)).toEqual(graph);
  if (
    determinants?.length > 0 &&
    ["crossing", "local-singularity", "isolated"].every((tag) => tagged(tag).length === 0)
  ) {
    const invariants = knotInvariants(result);
    expect(rising(invariants.knots.map(({ determinant }) => Number(determinant)))).toEqual(determinants);
    const isClosed = (component) => invariants.knots.find((knot) => knot.component === component).closed;
    const links = invariants.linking.filter(({ components }) => components.every(isClosed));
    expect(rising(links.map(({ number }) => Math.abs(number)))).toEqual(linking);
  }
}

describe.each([
  "paper",
  "plane",
  "space",
  "refusals",
  "large",
  "isolated",
  "modelling",
  "reported",
  "implicit",
  "surfaces",
])("%s", (set) => {
  it.each(casesOf(set))("$job.name", ({ job, expect: wanted }) => {
    if (wanted.refusal) {
      expect(() => topology(job)).toThrow(new RegExp(wanted.refusal, "i"));
      return;
    }
    const isolated = "isolated" in wanted;
    const result = topology(job, { exact: true, isolated });
    expectAnswer(result, wanted);
    if (set !== "plane" && set !== "space") return;
    const other = byElimination(job, isolated);
    expectAnswer(other, wanted);
    if (set === "plane") expectIsotopic(result, other);
  });
});
