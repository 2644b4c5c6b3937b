import { join } from 'node:path';
import { expect } from 'vitest';
import { checkRequest } from '@shared/check-options';
import { Random } from '@shared/random';
import { UNDEFINED } from '@shared/simulation';
import { neverCancelled, sessionOn } from '../check/session';
import { loadSources } from '../check/subject';
import { PinHistory } from '../labs/observed';
import { folderWith } from './helpers';

const signal = neverCancelled();

/** A socket for designs that belong to no lab. */
const socket = {
  periodPs: 10_000,
  pins: [
    { role: 'rst', direction: 'in', width: 1 },
    { role: 'a', direction: 'in', width: 8 },
    { role: 'b', direction: 'in', width: 8 },
    { role: 'y', direction: 'out', width: 24, watched: true },
  ],
};
const wiring = { clock: 'clk', pins: socket.pins.map(({ role }) => role) };
const Y = 3;

export const samplesOf = (observation, pin = Y) => {
  const history = new PinHistory(observation, pin);
  return Array.from({ length: observation.cycles }, (_, clock) => history.at(clock));
};

/** A clock for each row of `rst`, `a` and `b`. */
export const scriptOf = (rows) => ({
  steps: rows.flatMap((row) => [
    ...row.map((value, pin) => ({ op: 'drive', pin, value })),
    { op: 'wait', clocks: 1 },
  ]),
});

export function randomRows(seed, clocks) {
  const random = new Random(seed);
  return Array.from({ length: clocks }, (_, clock) => [Number(clock % 40 === 3), ...random.bytes(2)]);
}

/** Plays scripts on a design with the ports clk, rst, a, b and y. */
export async function playSource(engine, files, scripts) {
  const request = checkRequest({ paths: [join(folderWith(files), Object.keys(files)[0])] }, { top: 'top' });
  const { design } = await loadSources(request.design.paths, request, signal);
  const subject = { request, lab: { name: 'crc-spi' }, socket, hdl: async () => design };
  const session = await sessionOn(subject, engine, signal, { wiring, figures: {} });
  return session.play(scripts).finally(() => session.close());
}

/** A netlist has two values, so wherever the source is undefined it may have any. */
export function expectSameValues(netlist, source, what) {
  expect(
    netlist.map((value, index) => (source[index] === UNDEFINED ? UNDEFINED : value)),
    what,
  ).toEqual(source);
}
