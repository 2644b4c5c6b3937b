/** Options that say where results go or which cases to keep, and whether each takes a value. */
const dropped = new Map([
  ['--json', false],
  ['--watch', false],
  ['--coverage', false],
  ['--junit', true],
  ['--html', true],
  ['--vcd', true],
  ['--case', true],
]);

/** Quoted so that this system's shell passes it on as it is. */
export function shellWord(word: string, platform = process.platform): string {
  if (platform === 'win32') return /^[\w./:=\\-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`;
  return /^[\w./:=,+@-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** The command as it was typed, narrowed to one case. */
export function reproduceCommand(args: string[], caseName: string): string {
  const kept: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const [name] = args[index].split('=');
    if (!dropped.has(name)) kept.push(args[index]);
    else if (dropped.get(name) && name === args[index]) index++;
  }
  return ['banco', ...kept, '--case', caseName].map((word) => shellWord(word)).join(' ');
}
