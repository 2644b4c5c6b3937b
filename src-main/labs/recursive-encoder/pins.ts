import { recursiveSays } from '@shared/messages/recursive-encoder';
import { BancoError, designError, inputError } from '@shared/problem';
import type { Port, Wiring } from '@shared/simulation';
import { bareName, clockRole, matchPins, pinFit, resetRole, type Role } from '../pin-matching';
import { INPUT, PARITY, RESET, SYSTEMATIC } from './socket';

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

type Elements = NonNullable<Wiring['elements']>;

/** A design may give its two bits as one vector. Each of them then counts as a port, named as in `y(1)`. */
export function splitPairs(ports: Port[]): { ports: Port[]; elements: Elements } {
  const elements: Elements = {};
  const split = (port: Port): Port[] => {
    if (port.direction === 'in' || port.width !== 2) return [port];
    return (port.range ?? [1, 0]).map((index, fromLeft) => {
      const name = `${port.name}(${index})`;
      elements[name] = { port: port.name, place: 1 - fromLeft };
      return { ...port, name, width: 1 };
    });
  };
  return { ports: ports.flatMap(split), elements };
}

export const fit = (ports: Port[]): number => pinFit(splitPairs(ports).ports, roles);

/** Names only set the order: they mislead often enough that every wiring stays a candidate. */
function matches(ports: Port[], pins: Record<string, string>): Wiring[] {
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

/** An input that has no role may be an enable, so it is tried at 1 as well: all such together, then each alone. */
function withSpareInputs(wiring: Wiring, ports: Port[]): Wiring[] {
  const spare = oneBit(ports, 'in')
    .filter(({ name, direction }) => direction === 'in' && ![wiring.clock, ...wiring.pins].includes(name))
    .map(({ name }) => name);
  const choices = spare.length > 1 ? [spare, ...spare.map((name) => [name])] : spare.map((name) => [name]);
  return [wiring, ...choices.map((high) => ({ ...wiring, high }))];
}

export function wirings(declared: Port[], pins: Record<string, string>): Wiring[] {
  const { ports, elements } = splitPairs(declared);
  const whole = matches(ports, pins).flatMap((wiring): Wiring[] => {
    const [first, second] = [SYSTEMATIC, PARITY].map((pin) => elements[wiring.pins[pin]]?.port);
    // VHDL connects all the bits of a vector or none.
    if (first !== second) return [];
    return [first === undefined ? wiring : { ...wiring, elements }];
  });
  if (whole.length === 0) throw inputError(recursiveSays.halfVector());
  return whole.flatMap((wiring) => withSpareInputs(wiring, ports));
}

/** How many of the three inputs are plainly named for the role that this wiring gives them. */
export function inputsAsNamed({ clock, pins }: Wiring): number {
  return [clock, pins[RESET], pins[INPUT]].filter((name, role) => roles[role].names.test(bareName(name)))
    .length;
}

/** Whether each output is plainly named as the other. */
export function namesAreSwapped(systematicPort: string, parityPort: string): boolean {
  return parity.names.test(bareName(systematicPort)) && systematic.names.test(bareName(parityPort));
}
