import type { Text } from '@shared/messages/text';
import { BancoError } from '@shared/problem';

/** Reads what the user typed: the value, or the sentence that says what is wrong with it. */
export function attempt<Value>(read: () => Value): { value?: Value; error?: Text } {
  try {
    return { value: read() };
  } catch (error) {
    if (error instanceof BancoError) return { error: error.problem.text };
    throw error;
  }
}
