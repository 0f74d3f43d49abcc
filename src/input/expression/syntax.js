export function numberNode(text, at) {
  return { type: "number", at, text };
}
export function nameNode(name, at) {
  return { type: "name", at, name };
}
export function quotientNode(numerator, denominator, at) {
  return { type: "product", at, operands: [numerator, denominator], divides: [false, true] };
}
export function powerNode(base, exponent, at) {
  return { type: "power", at, operands: [base, exponent] };
}
export function rootNode(radicand, at) {
  return powerNode(radicand, quotientNode(numberNode("1", at), numberNode("2", at), at), at);
}
export function equationNode(left, right) {
  return { type: "relation", at: left.at, operands: [left, right], operators: ["="] };
}
/** `node` without square brackets that hold nothing else. */
export function unwrapped(node) {
  return node.type === "list" && node.operands.length === 1 ? unwrapped(node.operands[0]) : node;
}
export function isZero(node) {
  return node.type === "number" && /^[0.]+$/.test(node.text);
}
export function isInteger(node) {
  if (node.type === "sum" && node.operands.length === 1) return isInteger(node.operands[0]);
  return node.type === "number" && /^\d+(\.0*)?$/.test(node.text);
}
/** The first node in reading order that passes `test`. */
export function find(node, test) {
  if (test(node)) return node;
  if (node.type === "number" || node.type === "name") return undefined;
  for (const operand of node.operands) {
    const found = find(operand, test);
    if (found !== undefined) return found;
  }
  return undefined;
}
/** The names in `node`, each with its first occurrence, added to `names`. */
export function namesIn(node, names = new Map()) {
  if (node.type === "name") {
    if (!names.has(node.name)) names.set(node.name, node);
  } else if (node.type !== "number") for (const operand of node.operands) namesIn(operand, names);
  return names;
}
export function replaceNames(node, replace) {
  if (node.type === "number") return node;
  if (node.type === "name") return replace(node);
  return { ...node, operands: node.operands.map((operand) => replaceNames(operand, replace)) };
}
function isWrittenAsFraction(node) {
  if (node.type === "name") return false;
  if (node.type === "number") return !isInteger(node);
  if (node.type === "power") return node.operands[1].type !== "number";
  return (node.type === "product" && node.divides.includes(true)) || node.operands.some(isWrittenAsFraction);
}
/** Nested sums ask about the same nodes again and again. */
const knownRoots = new WeakMap();
/** Whether `node` holds a power whose exponent is written as a fraction. */
export function hasRoot(node) {
  if (node.type === "number" || node.type === "name") return false;
  if (node.type === "power" && isWrittenAsFraction(node.operands[1])) return true;
  const found = knownRoots.get(node) ?? node.operands.some(hasRoot);
  knownRoots.set(node, found);
  return found;
}
/** The sign of a term, with `+-` decided. */
export function signOfTerm(sum, index) {
  const sign = sum.signs[index];
  if (sign !== "+-") return sign;
  return hasRoot(sum.operands[index]) ? "±" : "-";
}
