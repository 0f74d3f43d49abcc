import { type Feature, isSameFeature } from "./figure.js";

/** The vertex or edge that is lit in both views: the one under the pointer, or else the one that was chosen. */
export class Selection {
  selected?: Feature;
  private pointed?: Feature;
  private readonly listeners: (() => void)[] = [];

  get current(): Feature | undefined {
    return this.pointed ?? this.selected;
  }

  listen(listener: () => void): void {
    this.listeners.push(listener);
  }

  point(feature?: Feature): void {
    if (isSameFeature(feature, this.pointed)) return;
    this.pointed = feature;
    this.notify();
  }

  select(feature?: Feature): void {
    [this.selected, this.pointed] = [feature, undefined];
    this.notify();
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}
