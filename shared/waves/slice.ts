/** How a stretch of a row is drawn. */
export const Shape = {
  none: 0,
  low: 1,
  high: 2,
  weakLow: 3,
  weakHigh: 4,
  value: 5,
  X: 6,
  U: 7,
  Z: 8,
  /** More changes than pixels. */
  busy: 9,
  /** The same, with an undefined value among them. */
  busyUndefined: 10,
  event: 11,
} as const;

export type Shape = (typeof Shape)[keyof typeof Shape];

/** The part of one signal that fits a screen: a stretch or two for each column, however many changes there are. */
export interface Slice {
  /** Where each stretch starts, in femtoseconds from the left edge. It lasts until the next one starts. */
  starts: Float64Array;
  shapes: Uint8Array;
  /** Empty where there is no room for one. */
  labels: string[];
}
