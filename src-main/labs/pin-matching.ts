import { pinSays } from '@shared/messages/pins';
import type { Text } from '@shared/messages/text';
import { inputError } from '@shared/problem';
import type { Port, Wiring } from '@shared/simulation';

/** A pin that a lab needs. Both patterns see a port's name as `bareName` gives it. */
export interface Role {
  role: string;
  direction: 'in' | 'out';
  /** 1 unless given. */
  width?: number;
  /** Names that plainly mean this pin. */
  names: RegExp;
  /** Names that may. */
  hints?: RegExp;
}

export const clockRole: Role = {
  role: 'clock',
  direction: 'in',
  names: /^(sys|main|master|fpga|core|m)?(clk|ck|clock|orologio)(sys|main|fpga)?(\d+(m|mhz)?)?$/,
  hints: /clk|clock|^ck|ck$/,
};

export const resetRole: Role = {
  role: 'reset',
  direction: 'in',
  names: /^(sys|a|async)?n?(rst|reset|res|clr|clear)[nbl]?$/,
  hints: /rst|reset|clr|clear|azzera/,
};

const AFFIX = /^(i|o|in|out|io|pi|po|pin|port|pad|sig)$/;

function wordsOf(name: string): string[] {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter(Boolean);
  const kept = words.filter((word) => !AFFIX.test(word));
  return kept.length > 0 ? kept : words;
}

/** In lower case, without punctuation or marks of direction: `i_SPI_Clk` is `spiclk`. */
export function bareName(name: string): string {
  return wordsOf(name).join('');
}

/** Whether a reset is called the likes of `rst_n`, `nReset` or `aresetn`. */
export function namedActiveLow(name: string): boolean {
  return /^(n|not)(rst|res|cl)|(rst|reset|res|clr|clear)(n|ni|b|l|neg|low|bar)$/.test(bareName(name));
}

function suits(port: Port, { direction, width = 1 }: Role): boolean {
  return (port.direction === direction || port.direction === 'inout') && (port.width ?? width) === width;
}

const SURE = 3;
const LIKELY = 1;

function likeness(port: Port, { names, hints }: Role): number {
  // The whole name counts too, since "in" and "out" are all that tells `data_in` from `data_out`.
  const spellings = [bareName(port.name), port.name.toLowerCase().replace(/[^a-z0-9]/g, '')];
  if (spellings.some((name) => names.test(name))) return SURE;
  return spellings.some((name) => hints?.test(name)) ? LIKELY : 0;
}

/** A port, or none yet, for each role. */
type Choice = (Port | undefined)[];

/** More choices than this are never told apart, so the search need not list them. */
const MOST_CHOICES = 200;
const MOST_CANDIDATES = 5;

/** The choices that agree best with the ports' names. */
function bestByName(ports: Port[], roles: Role[], given: Choice): { score: number; choices: Choice[] } {
  const candidates = roles.map((role) =>
    ports
      .filter((port) => suits(port, role) && !given.includes(port))
      .map((port) => ({ port, score: likeness(port, role) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .slice(0, MOST_CANDIDATES),
  );
  let best = { score: -1, choices: [] as Choice[] };
  const extend = (choice: Choice, score: number): void => {
    const index = choice.length;
    if (index === roles.length) {
      if (score > best.score) best = { score, choices: [] };
      if (score === best.score && best.choices.length < MOST_CHOICES) best.choices.push(choice);
    } else if (given[index]) {
      extend([...choice, given[index]], score + SURE);
    } else {
      for (const { port, score: more } of candidates[index]) {
        if (!choice.includes(port)) extend([...choice, port], score + more);
      }
      extend([...choice, undefined], score);
    }
  };
  extend([], 0);
  return best;
}

/** Every way to give the roles that no name settles a port that is left, in the order of declaration. */
function* completions(choice: Choice, ports: Port[], roles: Role[]): Iterable<Port[]> {
  const index = choice.indexOf(undefined);
  if (index < 0) return yield choice as Port[];
  for (const port of ports) {
    if (choice.includes(port) || !suits(port, roles[index])) continue;
    yield* completions(
      choice.map((chosen, at) => (at === index ? port : chosen)),
      ports,
      roles,
    );
  }
}

const listOf = (ports: Port[]): string => ports.map(({ name }) => name).join(', ');
const kindOf = ({ direction, width = 1 }: Role): Text =>
  (direction === 'in' ? pinSays.input : pinSays.output)({ width });

function givenPorts(ports: Port[], roles: Role[], pins: Record<string, string>): Choice {
  const given: Choice = roles.map(() => undefined);
  for (const [role, name] of Object.entries(pins)) {
    const index = roles.findIndex((known) => known.role === role.toLowerCase());
    if (index < 0) {
      throw inputError(pinSays.unknownRole({ role, roles: roles.map((known) => known.role).join(', ') }));
    }
    const port =
      ports.find((known) => known.name === name) ??
      ports.find((known) => known.name.toLowerCase() === name.toLowerCase());
    if (!port) throw inputError(pinSays.unknownPort({ role, name, ports: listOf(ports) }));
    if (!suits(port, roles[index]))
      throw inputError(pinSays.unsuited({ role, name, kind: kindOf(roles[index]) }));
    const other = given.indexOf(port);
    if (other >= 0) throw inputError(pinSays.givenTwice({ name, role, other: roles[other].role }));
    given[index] = port;
  }
  return given;
}

function requireEnoughPorts(choice: Choice, ports: Port[], roles: Role[]): void {
  const left = ports.filter((port) => !choice.includes(port));
  roles.forEach((role, index) => {
    if (choice[index]) return;
    const taken = left.findIndex((port) => suits(port, role));
    if (taken < 0)
      throw inputError(pinSays.noPort({ role: role.role, kind: kindOf(role), ports: listOf(ports) }));
    left.splice(taken, 1);
  });
}

/**
 * The ways to give each role a port: by `pins`, then by name and direction, then by what is left. `roles` is the
 * clock, then the socket's pins in order. With more than `mostGuesses` ways, it asks the user instead.
 */
export function matchPins(
  ports: Port[],
  roles: Role[],
  pins: Record<string, string>,
  mostGuesses = 1,
): Wiring[] {
  const { choices } = bestByName(ports, roles, givenPorts(ports, roles, pins));
  requireEnoughPorts(choices[0], ports, roles);
  const ways: Port[][] = [];
  for (const choice of choices) {
    for (const way of completions(choice, ports, roles)) if (ways.push(way) > MOST_CHOICES) break;
  }
  if (ways.length > 0 && ways.length <= mostGuesses) {
    return ways.map(([clock, ...rest]) => ({ clock: clock.name, pins: rest.map(({ name }) => name) }));
  }
  const inDoubt = (index: number): boolean =>
    !choices[0][index] || choices.some((choice) => choice[index] !== choices[0][index]);
  const open = roles.flatMap((role, index) =>
    inDoubt(index) && (ways.length > MOST_CHOICES || new Set(ways.map((way) => way[index])).size !== 1)
      ? [role]
      : [],
  );
  const candidates = ports.filter((port) =>
    ways.some((way) => open.some((role) => way[roles.indexOf(role)] === port)),
  );
  throw inputError(
    pinSays.inDoubt({
      roles: open.map(({ role }) => role).join(', '),
      ports: listOf(candidates),
      role: open[0].role,
    }),
  );
}

/** From 0 to 1, how much these ports look like a design with these roles and no other port. */
export function pinFit(ports: Port[], roles: Role[]): number {
  const { score, choices } = bestByName(ports, roles, []);
  const left = ports.filter((port) => !choices[0].includes(port));
  let seated = 0;
  roles.forEach((role, index) => {
    const taken = choices[0][index] ? -1 : left.findIndex((port) => suits(port, role));
    if (taken >= 0) left.splice(taken, 1);
    if (taken >= 0 || choices[0][index]) seated++;
  });
  const byShape = seated / (roles.length + left.length);
  return byShape * byShape * (0.4 + (0.6 * score) / (SURE * roles.length));
}
