/** Reads an SVG file into a flat list of its shapes. */
import type { XmlElement } from "@rgrove/parse-xml";
import { checkDeadline } from "../../support/deadline.js";
import { HypertopoError } from "../../support/errors.js";
import { quote } from "../source.js";
import { childrenOf, SvgDocument } from "./document.js";
import {
  BadValue,
  fitting,
  IDENTITY,
  lengthOf,
  type Matrix,
  pathOfShape,
  product,
  SHAPES,
  type Size,
  transformOf,
  translation,
  viewBoxOf,
} from "./geometry.js";
import { INHERITED, STYLED_GEOMETRY, type Style, Styles } from "./style.js";

/** A shape of the file. */
export interface Figure {
  /** In the element's own coordinates. */
  readonly d: string;
  /** From those to the user units of the root. */
  readonly matrix: Matrix;
  readonly style: Style;
  /** Its own times that of its groups. */
  readonly opacity: number;
  /** Only what lies in one figure of each list is shown. */
  readonly clips: readonly (readonly Figure[])[];
  readonly viewport: Size;
  readonly pathLength: string | undefined;
  /** Names the element in a message. */
  describe(): string;
}

export interface SvgDrawing {
  readonly figures: Figure[];
  /** Those of the root that fix the size and the position. */
  readonly attributes: Readonly<Record<string, string>>;
  /** From user units to pixels, of which an inch has 96. */
  readonly toPixels: Matrix;
  readonly viewport: Size;
  /** What is in the file but not among the figures, one line each. */
  readonly unsupported: string[];
  /** The clip paths that are among the figures' clips, one line each. */
  readonly clipped: string[];
}

export interface SvgLimits {
  readonly nesting: number;
  /** Each copy by `use` counts. */
  readonly elements: number;
}

type Context = Pick<Figure, "matrix" | "style" | "opacity" | "clips" | "viewport"> & {
  readonly ancestors: readonly XmlElement[];
};

const GROUPS = ["g", "a", "switch"];
const CONTENT: Readonly<Record<string, string>> = {
  text: "is text; convert it to paths first",
  flowRoot: "is text; convert it to paths first",
  image: "is an image, which has no outline",
  foreignObject: "is foreign content, which has no outline",
};
const EFFECTS = ["mask", "filter", "marker", "marker-start", "marker-mid", "marker-end"];
const ANIMATIONS = /^(animate|set$)/;
/** A browser's size for a file that states none. */
const DEFAULT_SIZE: Size = [300, 150];
/** Finding an element's line takes time, so past this many messages only the kind of element is named. */
const PLACED_MESSAGES = 40;

const isSet = (value: string | undefined): value is string => value !== undefined && value.toLowerCase() !== "none";

export function opacityOf(value = "1"): number {
  return Math.min(1, Math.max(0, lengthOf(value, 1)));
}

/** A property that would move or shape an element, but is not read. */
function unreadGeometry(style: Style): string | undefined {
  if (isSet(style.transform) && !/^(0(px)?\s*){2}$/.test(style["transform-origin"] ?? "0 0")) return "transform-origin";
  if (isSet(style.transform) && (style["transform-box"] ?? "view-box") !== "view-box") return "transform-box";
  return STYLED_GEOMETRY.find((property) => isSet(style[property]));
}

class Walker {
  readonly unsupported = new Set<string>();
  readonly clipped = new Set<string>();
  private readonly styles: Styles;
  private readonly told = new Map<XmlElement, Set<string>>();
  private visits = 0;

  constructor(
    private readonly document: SvgDocument,
    private readonly limits: SvgLimits,
  ) {
    this.styles = new Styles(document, (element, cause) => this.tell(this.unsupported, element, cause));
  }

  private tell(messages: Set<string>, element: XmlElement, cause: string): void {
    const causes = this.told.get(element) ?? new Set();
    if (causes.has(cause)) return;
    this.told.set(element, causes.add(cause));
    messages.add(
      messages.size < PLACED_MESSAGES
        ? `${this.document.describe(element)} ${cause}`
        : `a further <${this.document.nameOf(element)}> ${cause}`,
    );
  }

  /** Turns a bad value into an error that names the element. */
  reading<T>(element: XmlElement, read: () => T): T {
    try {
      return read();
    } catch (error) {
      throw error instanceof BadValue ? this.document.error(element, "syntax", error.message) : error;
    }
  }

  /** `user` is the `use` that shows the element, if one does. */
  visit(element: XmlElement, outer: Context, figures: Figure[], user?: XmlElement): void {
    const { document, limits } = this;
    const name = document.nameOf(element);
    const isViewport = name === "svg" || (name === "symbol" && user !== undefined);
    if (++this.visits > limits.elements)
      throw new HypertopoError("limit", `a file may show at most ${limits.elements} elements`);
    if (
      !isViewport &&
      name !== "use" &&
      !GROUPS.includes(name) &&
      !SHAPES.includes(name) &&
      !Object.hasOwn(CONTENT, name)
    )
      return;
    checkDeadline();
    if (outer.ancestors.includes(element)) throw document.error(element, "invalid-job", "refers to itself");
    if (outer.ancestors.length > limits.nesting) throw document.tooDeep();
    const style = this.styles.of(element, outer.style);
    if (style.display?.toLowerCase() === "none") return;
    this.reading(element, () => {
      const context = this.entered(element, style, outer);
      if (context.opacity === 0) return;
      if (Object.hasOwn(CONTENT, name)) this.tell(this.unsupported, element, CONTENT[name]);
      else if (SHAPES.includes(name)) this.addFigure(element, context, figures);
      else if (name === "use") this.follow(element, context, figures);
      else {
        const inner = isViewport && element !== document.root ? this.inViewport(element, context, user) : context;
        const children = childrenOf(element);
        const isChoice = (child: XmlElement): boolean =>
          child.attributes.requiredExtensions === undefined && !["title", "desc", "metadata"].includes(child.name);
        for (const child of name === "switch" ? children.filter(isChoice).slice(0, 1) : children)
          this.visit(child, inner, figures);
      }
    });
  }

  private entered(element: XmlElement, style: Style, outer: Context): Context {
    const name = this.document.nameOf(element);
    for (const effect of EFFECTS) {
      if (isSet(style[effect]) && (SHAPES.includes(name) || !effect.startsWith("marker")))
        this.tell(this.unsupported, element, `has a ${effect.replace(/-.*/, "")}, which is not applied`);
    }
    const unread = unreadGeometry(style);
    if (unread !== undefined) this.tell(this.unsupported, element, `has the property ${unread}, which is not read`);
    if (childrenOf(element).some((child) => ANIMATIONS.test(child.name)))
      this.tell(this.unsupported, element, "has an animation, which is not applied");
    const own = product(outer.matrix, transformOf(style.transform));
    const matrix = name === "use" ? product(own, this.positionOf(element, outer)) : own;
    const context = {
      ...outer,
      style,
      matrix,
      opacity: outer.opacity * opacityOf(style.opacity),
      ancestors: [...outer.ancestors, element],
    };
    return isSet(style["clip-path"]) ? this.withClip(element, style["clip-path"], context) : context;
  }

  private positionOf({ attributes }: XmlElement, { viewport }: Context): Matrix {
    return translation(lengthOf(attributes.x ?? "0", viewport[0]), lengthOf(attributes.y ?? "0", viewport[1]));
  }

  private withClip(element: XmlElement, reference: string, context: Context): Context {
    const clip = this.document.find(reference);
    if (
      clip === undefined ||
      this.document.nameOf(clip) !== "clipPath" ||
      clip.attributes.clipPathUnits === "objectBoundingBox"
    ) {
      this.tell(
        this.unsupported,
        element,
        `has the clip path ${quote(reference)}, which is no <clipPath> of this file in user units`,
      );
      return context;
    }
    if (context.ancestors.includes(clip)) throw this.document.error(clip, "invalid-job", "refers to itself");
    if (context.ancestors.length > this.limits.nesting) throw this.document.tooDeep();
    this.tell(this.clipped, clip, "is a clip path; what it hides is cut away");
    const inner = this.reading(clip, () =>
      this.entered(clip, this.styles.of(clip, INHERITED), { ...context, clips: [] }),
    );
    const figures: Figure[] = [];
    for (const child of childrenOf(clip)) this.visit(child, { ...inner, opacity: 1 }, figures);
    return { ...context, clips: [...context.clips, figures] };
  }

  private follow(use: XmlElement, context: Context, figures: Figure[]): void {
    const reference =
      use.attributes.href ?? Object.entries(use.attributes).find(([name]) => name.endsWith(":href"))?.[1] ?? "";
    const target = this.document.find(reference);
    if (target === undefined)
      this.tell(this.unsupported, use, `refers to ${quote(reference)}, which is not in this file and is not fetched`);
    else this.visit(target, context, figures, use);
  }

  /** An inner viewport hides what lies beyond it. */
  private inViewport(element: XmlElement, context: Context, user: XmlElement | undefined): Context {
    const { attributes } = element;
    const [width, height] = ["width", "height"].map((key, axis) =>
      lengthOf(user?.attributes[key] ?? attributes[key] ?? "100%", context.viewport[axis]),
    );
    const box = viewBoxOf(attributes.viewBox);
    const matrix = product(context.matrix, this.positionOf(element, context));
    const frame = this.figureOf(element, `M0 0H${width}V${height}H0Z`, {
      ...context,
      matrix,
      style: INHERITED,
      clips: [],
    });
    return {
      ...context,
      matrix:
        box === undefined ? matrix : product(matrix, fitting(box, [width, height], attributes.preserveAspectRatio)),
      viewport: box === undefined ? [width, height] : [box[2], box[3]],
      clips: /visible|auto/.test(context.style.overflow ?? "") ? context.clips : [...context.clips, [frame]],
    };
  }

  private figureOf(element: XmlElement, d: string, { matrix, style, opacity, clips, viewport }: Context): Figure {
    return {
      d,
      matrix,
      style,
      opacity,
      clips,
      viewport,
      pathLength: element.attributes.pathLength,
      describe: () => this.document.describe(element),
    };
  }

  private addFigure(element: XmlElement, context: Context, figures: Figure[]): void {
    const d = pathOfShape(this.document.nameOf(element), element.attributes, context.viewport);
    if (d.trim() !== "" && !/hidden|collapse/i.test(context.style.visibility ?? ""))
      figures.push(this.figureOf(element, d, context));
  }
}

/** The root's size in pixels. A side that is missing, or that depends on the page, follows the viewBox. */
function sizeOf({ width, height }: Readonly<Record<string, string>>, box: readonly number[] | undefined): Size {
  const [wide, high] = [width, height].map((side) =>
    side === undefined || /(^|%|auto|em|v[wh])$/.test(side.trim()) ? undefined : lengthOf(side),
  );
  if (box === undefined) return [wide ?? DEFAULT_SIZE[0], high ?? DEFAULT_SIZE[1]];
  return [wide ?? (box[2] * (high ?? box[3])) / box[3], high ?? (box[3] * (wide ?? box[2])) / box[2]];
}

export function readSvg(text: string, limits: SvgLimits): SvgDrawing {
  const document = new SvgDocument(text, limits.nesting);
  const { root } = document;
  const walker = new Walker(document, limits);
  const box = walker.reading(root, () => viewBoxOf(root.attributes.viewBox));
  const size = walker.reading(root, () => sizeOf(root.attributes, box));
  const viewport: Size = box === undefined ? size : [box[2], box[3]];
  const figures: Figure[] = [];
  walker.visit(root, { matrix: IDENTITY, style: INHERITED, opacity: 1, clips: [], viewport, ancestors: [] }, figures);
  if (/<\?xml-stylesheet/.test(text))
    walker.unsupported.add("the file has an outside style sheet, which is not fetched");
  const kept = ["x", "y", "width", "height", "viewBox", "preserveAspectRatio"].filter(
    (name) => root.attributes[name] !== undefined,
  );
  return {
    figures,
    attributes: Object.fromEntries(kept.map((name) => [name, root.attributes[name]])),
    toPixels: box === undefined ? IDENTITY : fitting(box, size, root.attributes.preserveAspectRatio),
    viewport,
    unsupported: [...walker.unsupported],
    clipped: [...walker.clipped],
  };
}
