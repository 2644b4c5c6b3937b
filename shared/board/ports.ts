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

const otherRole = (role: PortRole): PortRole => (role === 'tester' ? 'loader' : 'tester');

export function virtualRole(path: string | undefined): PortRole | undefined {
  return portRoles.find((role) => virtualPorts[role] === path);
}

/** Whether the name alone shows a simulation. Under any other name, the tester's help text gives it away. */
export function namedSimulated(path: string): boolean {
  return portRoles.some((role) => path === virtualPorts[role] || path.endsWith(`/${servedNames[role]}`));
}

/** A name that the system hands out at each plugging in. Any other that the user typed means just what it says. */
const NUMBERED_PORT = /(tty(ACM|USB)\d+|^COM\d+|usbmodem\w+)$/i;

/**
 * The port to use for a role, given the one used before. Linux numbers ports in the order in which they appear, so
 * the two can trade names at a power cycle. The virtual board is never picked unasked, nor one of two boards.
 */
export function pickPort(role: PortRole, listed: readonly PortInfo[], before?: string): string | undefined {
  const known = listed.find(({ path }) => path === before);
  if (known && (known.role ?? role) === role) return before;
  if (before !== undefined && !known && !NUMBERED_PORT.test(before)) return before;
  const recognised = listed.filter((port) => port.role === role && !port.simulated);
  if (recognised.length === 1) return recognised[0].path;
  return known ? undefined : before;
}

/** The other port of the same board, where that can be told from this one. */
function partnerOf(path: string, role: PortRole, listed: readonly PortInfo[]): string | undefined {
  const other = otherRole(role);
  if (path.endsWith(`/${servedNames[role]}`))
    return path.slice(0, -servedNames[role].length) + servedNames[other];
  const unnamed = listed.filter((port) => port.likely && !port.role).map((port) => port.path);
  return unnamed.length === 2 && unnamed.includes(path) ? unnamed.find((name) => name !== path) : undefined;
}

/**
 * Both ports once the user has chosen one. The virtual board's two come and go together, and choosing the other
 * role's port swaps the two. With no path, the port is left to be recognised.
 */
export function withChoice(
  before: PortChoice,
  role: PortRole,
  path: string | undefined,
  listed: readonly PortInfo[],
): PortChoice {
  if (virtualRole(path)) return { ...virtualPorts };
  const other = otherRole(role);
  const kept = virtualRole(before[other]) ? undefined : before[other];
  if (path === undefined) return { [other]: kept };
  return { [role]: path, [other]: partnerOf(path, role, listed) ?? (kept === path ? before[role] : kept) };
}

/** The console's hold on the tester port. While `busy`, a flash or a check has the port. */
export type Connection =
  { state: 'closed' | 'busy' } | { state: 'connected' | 'unplugged'; path: string; simulated: boolean };
