/** Reads the XML of an SVG file. Nothing is fetched, and an entity is never expanded inside another. */
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { type ErrorCode, HypertopoError } from "../../support/errors.js";
import { excerpt, quote, Source } from "../source.js";

/** The characters that all of a file's entities may stand for together. */
const ENTITY_CHARACTERS = 10_000_000;
const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
const ENTITY = /<!ENTITY\s+([^\s%"']+)\s+(?:"([^"]*)"|'([^']*)')\s*>/g;

/** Illustrator names its namespaces and styles by entities that are plain text. */
function entitiesOf(text: string): (reference: string) => string {
  const values = new Map(
    Array.from(text.matchAll(ENTITY), ([, name, first, second]) => [`&${name};`, first ?? second]),
  );
  let characters = 0;
  return (reference) => {
    const value = reference === "&nbsp;" ? " " : values.get(reference);
    if (value === undefined || /[&<]/.test(value)) {
      throw new HypertopoError(
        "unsupported",
        `the entity ${quote(reference)} is not plain text that the file defines, so it is not expanded`,
      );
    }
    characters += value.length;
    if (characters > ENTITY_CHARACTERS)
      throw new HypertopoError("limit", `the entities stand for more than ${ENTITY_CHARACTERS} characters`);
    return value;
  };
}

export function childrenOf(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child instanceof XmlElement);
}

export class SvgDocument {
  readonly root: XmlElement;
  /** In the order of the file. */
  readonly elements: XmlElement[] = [];
  private readonly byId = new Map<string, XmlElement>();
  private readonly source: Source;
  private readonly prefixes: string[];

  constructor(
    text: string,
    readonly nesting: number,
  ) {
    this.source = new Source(text.replace(/^\ufeff+/, "").replace(/^(\s+)(<\?xml[^>]*>)/, "$2$1"));
    this.root = this.parsed();
    const declared = Object.entries(this.root.attributes).filter(
      ([name, value]) => name.startsWith("xmlns:") && value === SVG_NAMESPACE,
    );
    this.prefixes = declared.map(([name]) => `${name.slice("xmlns:".length)}:`);
    if (this.nameOf(this.root) !== "svg")
      throw this.error(this.root, "invalid-job", "is not the <svg> that an SVG file starts with");
    this.index(this.root, 0);
  }

  private parsed(): XmlElement {
    const { source } = this;
    try {
      return parseXml(source.text, { includeOffsets: true, resolveUndefinedEntity: entitiesOf(source.text) })
        .root as XmlElement;
    } catch (error) {
      if (error instanceof RangeError) throw this.tooDeep();
      if (!(error instanceof XmlError)) throw error;
      throw source.error("syntax", `invalid XML: ${excerpt(error.message.split(/ \(line \d/)[0], 100)}`, error.pos);
    }
  }

  tooDeep(): HypertopoError {
    return new HypertopoError("limit", `elements may nest at most ${this.nesting} deep`);
  }

  private index(element: XmlElement, depth: number): void {
    if (depth > this.nesting) throw this.tooDeep();
    this.elements.push(element);
    const { id } = element.attributes;
    if (id !== undefined && !this.byId.has(id)) this.byId.set(id, element);
    for (const child of childrenOf(element)) this.index(child, depth + 1);
  }

  /** An element of another namespace, such as an editor's, keeps its prefix. */
  nameOf({ name }: XmlElement): string {
    const prefix = this.prefixes.find((own) => name.startsWith(own));
    return prefix === undefined ? name : name.slice(prefix.length);
  }

  /** The element of this file that `#id` or `url(#id)` names. */
  find(reference: string): XmlElement | undefined {
    const [, id] = /^\s*(?:url\(\s*["']?)?#([^\s"')]+)/.exec(reference) ?? [];
    return id === undefined ? undefined : this.byId.get(id);
  }

  /** Such as `<text id="title"> at line 4`. */
  describe(element: XmlElement): string {
    const { id } = element.attributes;
    return `<${excerpt(element.name)}${id === undefined ? "" : ` id=${quote(id)}`}> at line ${this.source.placeOf(element.start).line}`;
  }

  error(element: XmlElement, code: ErrorCode, cause: string): HypertopoError {
    return new HypertopoError(code, `${this.describe(element)} ${cause}`);
  }
}
