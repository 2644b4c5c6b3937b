import { ref } from 'vue';
import type { Language, Text } from '@shared/messages/text';

export const language = ref<Language>('en');

/** A plain string is the user's own words, and is left as it is. */
export function t(text: Text | string): string {
  return typeof text === 'string' ? text : text[language.value];
}

export function formatNumber(value: number): string {
  return value.toLocaleString(language.value);
}
