import type { Text } from '@shared/messages/text';
import type { Place } from '../gates/circuit';

/** The tools cannot give a faithful netlist of this design. That is a reason to skip it, never a finding. */
export class Unsupported extends Error {
  constructor(
    readonly reason: Text,
    readonly place: Place = {},
  ) {
    super(reason.en);
    this.name = 'Unsupported';
  }
}
