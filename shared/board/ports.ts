import type { Problem } from '../problem';

/** The board has two serial ports: the user MCU's `tester`, and the master MCU's `loader`. */
export const portRoles = ['tester', 'loader'] as const;
export type PortRole = (typeof portRoles)[number];
export type PortChoice = Partial<Record<PortRole, string>>;

export interface PortInfo {
  path: string;
  /** Absent when the listing does not carry the product's name. */
  role?: PortRole;
  /** It has the USB identifiers of a VirtLAB port, which other STM32 boards share. */
  likely: boolean;
  description?: string;
  simulated: boolean;
}

export interface PortListing {
  ports: PortInfo[];
  /** Why only the virtual board is listed. */
  problem?: Problem;
}

/** The virtual board inside Banco, which needs no serial port. */
export const virtualPorts = { tester: 'virtual:tester', loader: 'virtual:loader' } as const;

/** The names of the links to the pseudo-terminals of `banco board virtual`. */
export const servedNames = { tester: 'simulated-tester', loader: 'simulated-loader' } as const;

export function virtualRole(path: string | undefined): PortRole | undefined {
  return portRoles.find((role) => virtualPorts[role] === path);
}

/** Whether the name alone shows a simulation. Under any other name, the tester's help text gives it away. */
export function namedSimulated(path: string): boolean {
  return portRoles.some((role) => path === virtualPorts[role] || path.endsWith(`/${servedNames[role]}`));
}

/**
 * The port to use for a role, given the one used before. Linux numbers ports in the order in which they appear, so
 * the two can trade names at a power cycle. The virtual board is never picked unasked, nor one of two boards.
 */
export function pickPort(role: PortRole, listed: readonly PortInfo[], before?: string): string | undefined {
  const known = listed.find(({ path }) => path === before);
  if (known && (known.role ?? role) === role) return before;
  const recognised = listed.filter((port) => port.role === role && !port.simulated);
  if (recognised.length === 1) return recognised[0].path;
  return known ? undefined : before;
}

/** The console's hold on the tester port. While `busy`, a flash or a check has the port. */
export type Connection =
  { state: 'closed' | 'busy' } | { state: 'connected' | 'unplugged'; path: string; simulated: boolean };
