export const CIRCLE = { curve: "s^2 + t^2 - 1" };

/** With t = cos θ and s = sin θ, the (2, 3) torus knot. It is right-handed for `hand` = 1. */
export function trefoil(hand) {
  const radius = "(2 + 4*t^3 - 3*t)";
  return { ...CIRCLE, map: [`${radius}*(2*t^2 - 1)`, `${radius}*2*s*t`, `${-hand}*s*(4*t^2 - 1)`] };
}
