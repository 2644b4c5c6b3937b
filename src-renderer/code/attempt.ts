import type { Text } from '@shared/messages/text';
import { BancoError } from '@shared/problem';

export interface Attempt<Value> {
  value?: Value;
  error?: Text;
}

/** Reads what the user is typing, which is often not right yet: the cause is shown beside the field. */
export function attempt<Value>(read: () => Value): Attempt<Value> {
  try {
    return { value: read() };
  } catch (error) {
    if (error instanceof BancoError) return { error: error.problem.text };
    throw error;
  }
}
