import type { Text } from '@shared/messages/text';

export interface Option<Value> {
  value: Value;
  label: Text | string;
}
