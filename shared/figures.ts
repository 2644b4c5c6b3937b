import { figureSays } from './messages/figures';
import { verbatim, type Text } from './messages/text';

export function figureLabel(key: string): Text {
  return Object.hasOwn(figureSays, key) ? figureSays[key as keyof typeof figureSays]() : verbatim(key);
}
