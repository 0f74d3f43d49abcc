/**
 * The engine refines its enclosures in place, so what it draws depends on what it has drawn before. A snapshot takes it
 * back to one state. It sees the fields of objects and the entries of lists, maps and sets, but not what only a closure
 * or a WeakMap holds: state that can change an answer must be kept where it is seen, which `holding` helps with.
 */

type Fields = Record<string, unknown>;

/** Shows a snapshot what a function has captured. */
export function holding<F extends (...input: never[]) => unknown>(captured: readonly unknown[], work: F): F {
  return Object.assign(work, { captured });
}

/** Appends an object's contents to `state`, as keys and values in turn unless it is a list or a set. */
function save(target: object, state: unknown[]): void {
  if (Array.isArray(target) || target instanceof Set) {
    for (const entry of target) state.push(entry);
  } else if (target instanceof Map) {
    for (const [key, value] of target) state.push(key, value);
  } else {
    for (const key in target) state.push(key, (target as Fields)[key]);
  }
}

/** Whether an object has the contents that stand in `state` from `start` up to `end`. Most have, so it allocates nothing. */
function isUnchanged(target: object, state: readonly unknown[], start: number, end: number): boolean {
  let at = start;
  if (Array.isArray(target)) {
    for (let i = 0; i < target.length; i++) if (!Object.is(target[i], state[at++])) return false;
  } else if (target instanceof Set) {
    for (const entry of target) if (entry !== state[at++]) return false;
  } else if (target instanceof Map) {
    for (const [key, value] of target) if (key !== state[at++] || !Object.is(value, state[at++])) return false;
  } else {
    for (const key in target) if (key !== state[at++] || !Object.is((target as Fields)[key], state[at++])) return false;
  }
  return at === end;
}

function load(target: object, contents: readonly unknown[]): void {
  if (Array.isArray(target)) {
    target.length = 0;
    for (const entry of contents) target.push(entry);
  } else if (target instanceof Set) {
    target.clear();
    for (const entry of contents) target.add(entry);
  } else if (target instanceof Map) {
    target.clear();
    for (let i = 0; i < contents.length; i += 2) target.set(contents[i], contents[i + 1]);
  } else {
    for (const key in target) if (!contents.includes(key)) delete (target as Fields)[key];
    for (let i = 0; i < contents.length; i += 2) (target as Fields)[contents[i] as string] = contents[i + 1];
  }
}

export class Snapshot {
  private readonly targets: object[] = [];
  private readonly indices = new Map<object, number>();
  /** The contents of each target, one after the other, and where each stops. */
  private readonly state: unknown[] = [];
  private readonly ends: number[] = [];

  private constructor(root: object, isOutside: (target: object) => boolean, append: typeof save) {
    const { targets, indices, state, ends } = this;
    indices.set(root, targets.push(root) - 1);
    for (const target of targets) {
      const start = state.length;
      append(target, state);
      ends.push(state.length);
      for (let i = start; i < state.length; i++) {
        const value = state[i];
        const isObject = (typeof value === "object" && value !== null) || typeof value === "function";
        if (isObject && !isOutside(value) && !indices.has(value)) indices.set(value, targets.push(value) - 1);
      }
    }
  }

  /** Of all that `root` leads to. Constant objects are not entered, nor are typed arrays. */
  static of(root: object, isConstant: (target: object) => boolean): Snapshot {
    return new Snapshot(root, (target) => ArrayBuffer.isView(target) || isConstant(target), save);
  }

  /** As much of it as one of its objects led to, without passing any that is outside. */
  part(root: object, isOutside: (target: object) => boolean): Snapshot {
    const { indices, state, ends } = this;
    function append(target: object, own: unknown[]): void {
      const index = indices.get(target) as number;
      for (let i = index === 0 ? 0 : ends[index - 1]; i < ends[index]; i++) own.push(state[i]);
    }
    return new Snapshot(root, (target) => !indices.has(target) || isOutside(target), append);
  }

  /** Does `work` in the saved state, and then puts back the present one. Its result must not refer to either. */
  visit<T>(work: () => T): T {
    const present = this.rewind();
    try {
      return work();
    } finally {
      this.rewind();
      for (const [target, contents] of present) load(target, contents);
    }
  }

  /** Returns the objects that had changed, with the contents that they had. */
  private rewind(): Map<object, unknown[]> {
    const { targets, state, ends } = this;
    const changed = new Map<object, unknown[]>();
    for (let i = 0, start = 0; i < targets.length; start = ends[i++]) {
      if (isUnchanged(targets[i], state, start, ends[i])) continue;
      const current: unknown[] = [];
      save(targets[i], current);
      changed.set(targets[i], current);
      load(targets[i], state.slice(start, ends[i]));
    }
    return changed;
  }
}
