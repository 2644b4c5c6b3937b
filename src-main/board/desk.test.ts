import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { applyUpdate, CONSOLE_LINES } from '@shared/board/console-buffer';
import { virtualPorts } from '@shared/board/ports';
import { answersOf, ScriptedLink } from '../testing/scripted-link';
import { BoardDesk } from './desk';
import { Ports } from './ports';
import { LoaderFirmware } from './virtual/loader-firmware';
import { TesterFirmware } from './virtual/tester-firmware';

const SOON = { timeout: 30_000 };
const textOf = (desk) =>
  desk.log
    .all()
    .lines.map((line) => line.bytes ?? line.text.en)
    .join('|');

async function connected(link) {
  const ports = new Ports(undefined, async () => []);
  if (link) ports.open = async () => link;
  const desk = new BoardDesk(ports, link && 300);
  onTestFinished(() => desk.disconnect());
  await desk.connect(link?.path ?? virtualPorts.tester);
  return desk;
}

describe('the console', () => {
  it('sends exactly what is typed, and logs both directions', async () => {
    const desk = await connected();
    await desk.send('r03');
    await vi.waitFor(
      () =>
        expect(textOf(desk)).toMatch(
          /simulated board\.\|r03\|r03\r\n\|Reading from register 03: 0001\r\n\|>$/,
        ),
      SOON,
    );
  });

  it('is refused the master port, listed or not', async () => {
    await expect((await connected()).connect(virtualPorts.loader)).rejects.toThrow('is the master port');
    const link = new ScriptedLink(answersOf(new LoaderFirmware({})));
    const desk = await connected(link);
    await expect(desk.send('*fe#')).rejects.toThrow('is the master port');
    await expect(desk.send('fe#')).rejects.toThrow('is the master port');
    await expect(desk.registers.read(1)).rejects.toThrow('is the master port');
    expect(link.written).toBe('*if#'.repeat(3));
  });

  it.each(['', '*if#01.06#\r\nVirt\xccAB OK>'])('sends no * to a port that answers %j', async (answer) => {
    const link = new ScriptedLink(() => answer);
    const desk = await connected(link);
    await expect(desk.send('*x#')).rejects.toThrow('may be the master port');
    await desk.send('hello');
    expect(link.written).toBe('*if#hello');
  });

  it('asks an unlisted port who it is only once, and learns that it is simulated', async () => {
    const link = new ScriptedLink(answersOf(new TesterFirmware(() => 0)));
    const desk = await connected(link);
    await desk.send('r01');
    await desk.send('*');
    expect(link.written).toBe('*if#r01*');
    expect(desk.connection.simulated).toBe(true);
  });

  it('tells the window of a flood in a few bounded updates', async () => {
    const link = new ScriptedLink(
      () => '',
      () => 65_536,
    );
    const desk = await connected(link);
    const updates = [];
    desk.log.onUpdate = (update) => updates.push(update);
    link.say(`${'flood\r\n'.repeat(500_000)}the end`);
    await vi.waitFor(() => expect(updates.at(-1)?.lines.at(-1).bytes).toBe('the end'), SOON);
    expect(Math.max(...updates.map(({ lines }) => lines.length))).toBe(CONSOLE_LINES);
    expect(updates.reduce(applyUpdate, [])).toEqual(desk.log.all().lines);
  });

  it('notices an unplug and reconnects, unless it was closed meanwhile', async () => {
    const desk = await connected();
    const states = [];
    desk.onConnection = ({ state }) => states.push(state);
    desk.ports.virtualBoard.powerCycle();
    await expect(desk.send('r01')).rejects.toThrow('was unplugged');
    await vi.waitFor(() => expect(states).toEqual(['unplugged', 'connected']), SOON);
    expect(await desk.registers.read(1)).toEqual({ value: 0xffff });

    desk.ports.virtualBoard.powerCycle();
    await desk.disconnect();
    await new Promise((resolve) => setTimeout(resolve, 1600));
    expect(desk.connection.state).toBe('closed');
  });
});

describe('the registers', () => {
  it('say to connect first', async () => {
    await expect(new BoardDesk().registers.read(1)).rejects.toThrow('No board is connected');
  });

  it('give the CRCs recorded on a real board, in turn with the console', async () => {
    const desk = await connected();
    const { write, read } = desk.registers;
    const [, first] = await Promise.all([write(0, 0x1206), read(1)]);
    await desk.send('w002203');
    expect([first.value, (await read(1)).value]).toEqual([0x05d7, 0x1488]);
  });

  it('are not misled by a command left half typed in the console', async () => {
    const desk = await connected();
    await desk.registers.write(0, 0x1206);
    await desk.send('w00');
    await desk.registers.write(0, 0xaaaa);
    expect(await desk.registers.read(1)).toEqual({ value: 0xe615 });
    expect(textOf(desk)).toContain('half-typed');
  });
});

it('lends the port to a job, and connects the console afterwards', async () => {
  const desk = await connected();
  await desk.send('h');
  await desk.disconnect();
  let refusal;
  const onSteps = () => (refusal ??= desk.send('x').catch((error) => error.message));
  const job = { ports: virtualPorts, check: { seed: 1, rules: {}, cases: [] } };
  const { report } = await desk.runJob(job, { signal: new AbortController().signal, onSteps });
  expect(report.verdict).toBe('pass');
  expect(await refusal).toContain('being flashed or checked');
  expect(textOf(desk)).toContain('Reading from register 01: 3e33');
  expect(textOf(desk)).toMatch(/\|h\|.*\d{3} commands of the check are not shown.*register 01: \w{4}/s);
  expect(desk.log.all().lines.length).toBeLessThan(200);
  expect(desk.connection).toEqual({ state: 'connected', path: virtualPorts.tester, simulated: true });
});
