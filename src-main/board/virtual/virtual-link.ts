import { virtualPorts, type PortRole } from '@shared/board/ports';
import { Link } from '../serial/link';
import type { VirtualBoard } from './board';

/** A port of the virtual board inside this process. */
export class VirtualLink extends Link {
  constructor(
    private readonly board: VirtualBoard,
    private readonly role: PortRole,
  ) {
    super(virtualPorts[role]);
    board.on('output', this.onOutput).on('power', this.onPower);
  }

  protected transmit(bytes: string): void {
    this.board.input(this.role, bytes);
  }

  protected release(): Promise<void> {
    this.board.off('output', this.onOutput).off('power', this.onPower);
    return Promise.resolve();
  }

  private readonly onOutput = (role: PortRole, bytes: string): void => {
    if (role === this.role) this.receive(bytes);
  };

  private readonly onPower = (): void => this.lose();
}
