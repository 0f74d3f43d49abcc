import { isSameFeature } from "./figure.js";
/** The vertex or edge that is lit in both views: the one under the pointer, or else the one that was chosen. */
export class Selection {
  constructor() {
    this.listeners = [];
  }
  get current() {
    return this.pointed ?? this.selected;
  }
  listen(listener) {
    this.listeners.push(listener);
  }
  point(feature) {
    if (isSameFeature(feature, this.pointed)) return;
    this.pointed = feature;
    this.notify();
  }
  select(feature) {
    [this.selected, this.pointed] = [feature, undefined];
    this.notify();
  }
  notify() {
    for (const listener of this.listeners) listener();
  }
}
