import type { RecordedSignal } from '@shared/recording';

/** Signals that change less often than this may agree by chance. */
const TELLING_VALUES = 4;

const pathOf = ({ name }: RecordedSignal): string[] => name.toLowerCase().split('.');

function repeats(inner: RecordedSignal, outer: RecordedSignal): boolean {
  const [innerPath, outerPath] = [pathOf(inner), pathOf(outer)];
  return (
    innerPath.length > outerPath.length &&
    (inner.values.length >= TELLING_VALUES || innerPath.at(-1) === outerPath.at(-1)) &&
    inner.values.every((value, at) => value === outer.values[at] && inner.times[at] === outer.times[at])
  );
}

/** The signals of inner blocks that only repeat one from further out, as a block's clock and other ports do. */
export function copiesIn(signals: readonly RecordedSignal[]): Set<RecordedSignal> {
  const alike = new Map<string, RecordedSignal[]>();
  for (const signal of signals) {
    const key = `${signal.times.length} ${signal.times.at(-1)} ${signal.values.at(-1)}`;
    if (!alike.get(key)?.push(signal)) alike.set(key, [signal]);
  }
  return new Set(
    [...alike.values()].flatMap((group) =>
      group.filter((inner) => group.some((outer) => repeats(inner, outer))),
    ),
  );
}
