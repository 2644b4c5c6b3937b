import { recursiveSays } from '@shared/messages/recursive-encoder';
import { BancoError, designError } from '@shared/problem';
import type { Port, Wiring } from '@shared/simulation';
import { bareName, clockRole, matchPins, pinFit, resetRole, type Role } from '../pin-matching';

const systematic: Role = {
  role: 'systematic',
  direction: 'out',
  names: /^(a|ak|sys|systematic|sistematico)(bit|output)?(gen)?$/,
  hints: /^a|s[yi]st/,
};

const parity: Role = {
  role: 'parity',
  direction: 'out',
  names: /^(c|ck|par|parity|parita)(bit|output)?(gen)?$/,
  hints: /^[cp]|cod/,
};

const input: Role = {
  role: 'input',
  direction: 'in',
  names: /^(x|u|a|ak|input|ingresso|(d|data|bit)in)(input)?(gen)?$/,
  hints: /^[xu]|^ak|^[ad]$|data|bit|input|in$/,
};

const roles = [clockRole, resetRole, input, systematic, parity];
const namelessRoles = roles.map((role) => ({ ...role, names: /$./, hints: undefined }));
const MOST_GUESSES = 200;

const oneBit = (ports: Port[], direction: 'in' | 'out'): Port[] =>
  ports.filter((port) => (port.width ?? 1) === 1 && [direction, 'inout'].includes(port.direction));

export const fit = (ports: Port[]): number => pinFit(ports, roles);

/** Names only set the order: they mislead often enough that every wiring stays a candidate. */
export function wirings(ports: Port[], pins: Record<string, string>): Wiring[] {
  const [inputs, outputs] = [oneBit(ports, 'in').length, oneBit(ports, 'out').length];
  if (inputs < 3 || outputs < 2 || ports.length < roles.length) {
    const names = ports.map(({ name }) => name).join(', ');
    throw designError(recursiveSays.misfit({ inputs, outputs, ports: names }));
  }
  const likeliest = matchPins(ports, roles, pins, MOST_GUESSES);
  try {
    const all = [...likeliest, ...matchPins(ports, namelessRoles, pins, MOST_GUESSES)];
    return [...new Map(all.map((wiring) => [JSON.stringify(wiring), wiring])).values()];
  } catch (error) {
    // There are too many ports to try in every order.
    if (error instanceof BancoError) return likeliest;
    throw error;
  }
}

/** Whether each output is plainly named as the other. */
export function namesAreSwapped(systematicPort: string, parityPort: string): boolean {
  return parity.names.test(bareName(systematicPort)) && systematic.names.test(bareName(parityPort));
}
