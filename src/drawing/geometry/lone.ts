interface Incidences {
  readonly vertices: readonly unknown[];
  readonly edges: readonly { readonly from: number; readonly to: number }[];
}

/** The indices of the vertices without an edge: isolated points, and points where the curve only touches a box. */
export function loneVerticesOf({ vertices, edges }: Incidences): number[] {
  const reached = new Set(edges.flatMap(({ from, to }) => [from, to]));
  return [...vertices.keys()].filter((index) => !reached.has(index));
}
