/** The properties of SVG elements: from attributes, style sheets with simple selectors, `style`, and inheritance. */
import { type CssAtRuleAST, type CssDeclarationAST, parse } from "@adobe/css-tools";
import type { XmlElement } from "@rgrove/parse-xml";
import { quote } from "../source.js";
import type { SvgDocument } from "./document.js";

export type Style = Readonly<Record<string, string | undefined>>;

/** With their initial values. */
export const INHERITED: Style = {
  fill: "black",
  "fill-rule": "nonzero",
  "fill-opacity": "1",
  "clip-rule": "nonzero",
  stroke: "none",
  "stroke-width": "1",
  "stroke-opacity": "1",
  "stroke-linejoin": "miter",
  "stroke-linecap": "butt",
  "stroke-miterlimit": "4",
  "stroke-dasharray": "none",
  "stroke-dashoffset": "0",
  "paint-order": "normal",
  color: undefined,
  visibility: "visible",
  marker: "none",
  "marker-start": "none",
  "marker-mid": "none",
  "marker-end": "none",
};

/** Geometry that a style can set, but that is read from attributes only. */
export const STYLED_GEOMETRY = ["d", "r", "rx", "ry", "cx", "cy", "translate", "rotate", "scale", "offset-path"];
const OWN = [
  "display",
  "opacity",
  "clip-path",
  "mask",
  "filter",
  "vector-effect",
  "transform",
  "transform-origin",
  "transform-box",
  "overflow",
];
const PRESENTED = [...Object.keys(INHERITED), ...OWN];
const RELEVANT = new Set([...PRESENTED, ...STYLED_GEOMETRY]);

interface Declaration {
  readonly property: string;
  readonly value: string;
  /** A later one of the same weight wins. */
  readonly weight: number;
}

const [CLASS, ID, INLINE, IMPORTANT] = [1e2, 1e4, 1e6, 1e8];
const SIMPLE_SELECTOR = /^(?:\*|[\w-]+)?(?:[.#][\w\u0080-\uffff-]+)*$/;

function declarationsOf(nodes: readonly object[], weight: number): Declaration[] {
  return (nodes as CssDeclarationAST[]).flatMap(({ type, property, value }) => {
    if (type !== "declaration" || !RELEVANT.has(property.toLowerCase())) return [];
    const plain = value.replace(/!\s*important\s*$/i, "");
    return [
      { property: property.toLowerCase(), value: plain.trim(), weight: weight + (plain === value ? 0 : IMPORTANT) },
    ];
  });
}

interface Rule {
  /** An element's name, classes with their dots and an id with its hash, all of which it must have. */
  readonly marks: readonly string[];
  readonly declarations: readonly Declaration[];
  readonly order: number;
}

export class Styles {
  /** By their last mark. */
  private readonly rules = new Map<string, Rule[]>();
  private count = 0;

  /** `onUnsupported` hears of what could change the drawing but is not read. */
  constructor(
    private readonly document: SvgDocument,
    private readonly onUnsupported: (element: XmlElement, cause: string) => void,
  ) {
    for (const element of document.elements) {
      if (document.nameOf(element) === "style")
        for (const rule of this.parsed(element.text, element)) this.add(rule, element);
    }
  }

  private parsed(css: string, element: XmlElement): CssAtRuleAST[] {
    const { rules, parsingErrors = [] } = parse(css.replace(/<!--|-->/g, ""), { silent: true }).stylesheet;
    if (parsingErrors.length > 0)
      this.onUnsupported(element, `has a style that cannot be read: ${parsingErrors[0].reason}`);
    return rules;
  }

  private add(rule: CssAtRuleAST, sheet: XmlElement): void {
    if (rule.type === "import" || "rules" in rule)
      this.onUnsupported(sheet, `has an @${rule.type} rule, which is not read`);
    if (rule.type !== "rule") return;
    for (const selector of rule.selectors) {
      const marks = selector.match(/[.#]?[^.#*]+/g) ?? [];
      const weight = marks.reduce((sum, mark) => sum + (mark[0] === "#" ? ID : mark[0] === "." ? CLASS : 1), 1);
      const declarations = declarationsOf(rule.declarations, weight);
      if (declarations.length === 0) continue;
      if (!SIMPLE_SELECTOR.test(selector)) {
        this.onUnsupported(sheet, `has the selector ${quote(selector)}, but only names, classes and ids are read`);
        continue;
      }
      const key = marks.at(-1) ?? "*";
      if (!this.rules.has(key)) this.rules.set(key, []);
      this.rules.get(key)?.push({ marks, declarations, order: this.count++ });
    }
  }

  /** The properties of an element. Those that are not inherited are there only if it has them itself. */
  of(element: XmlElement, parent: Style): Style {
    const { attributes } = element;
    const classes = attributes.class?.split(/\s+/).map((name) => `.${name}`) ?? [];
    const marks = ["*", this.document.nameOf(element), `#${attributes.id ?? ""}`, ...classes];
    const rules = marks
      .flatMap((mark) => this.rules.get(mark) ?? [])
      .filter((rule) => rule.marks.every((mark) => marks.includes(mark)));
    const inline = attributes.style?.trim()
      ? this.parsed(`*{${attributes.style.replace(/^[\s;]+/, "")}}`, element)
      : [];
    const declarations = [
      ...PRESENTED.filter((property) => attributes[property]?.trim()).map((property) => ({
        property,
        value: attributes[property].trim(),
        weight: 0,
      })),
      ...rules.sort((a, b) => a.order - b.order).flatMap((rule) => rule.declarations),
      ...inline.flatMap((rule) => (rule.type === "rule" ? declarationsOf(rule.declarations, INLINE) : [])),
    ];
    const style: Record<string, string | undefined> = {};
    for (const property in INHERITED) style[property] = parent[property];
    for (const { property, value } of declarations.sort((a, b) => a.weight - b.weight)) {
      const word = value.toLowerCase();
      if (word === "initial" || word === "unset")
        style[property] = (word === "unset" && property in INHERITED ? parent : INHERITED)[property];
      else if (word !== "") style[property] = word === "inherit" ? parent[property] : value;
    }
    return style;
  }
}
