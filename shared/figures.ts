import { optionSays } from './messages/design-panel';
import { figureSays } from './messages/figures';
import { verbatim, type Text } from './messages/text';

export function figureLabel(key: string): Text {
  return Object.hasOwn(figureSays, key) ? figureSays[key as keyof typeof figureSays]() : verbatim(key);
}

/** A number with each language's own separators. */
export const counted = (value: number): Text => ({
  en: value.toLocaleString('en'),
  it: value.toLocaleString('it'),
});

export function figureValue(value: number | string): Text {
  if (typeof value === 'number') return counted(value);
  return value === 'high' || value === 'low' ? optionSays[value]() : verbatim(value);
}
