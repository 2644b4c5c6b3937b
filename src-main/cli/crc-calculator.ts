import { addAbortSignal } from 'node:stream';
import { Crc, crcHex, crcOf, type CrcModel } from '@shared/coding/crc';
import { describeMatch, identifyCrc, parseSample } from '@shared/coding/crc-identify';
import { crcModelNamed, crcParameters, searchCrcModels } from '@shared/coding/crc-names';
import { parseHexBytes } from '@shared/coding/hex';
import { crcSays } from '@shared/messages/crc';
import { crcFileSays } from '@shared/messages/crc-files';
import { inputError } from '@shared/problem';
import { crcOfFile } from '../formats/file-crc';
import { EXIT } from './command';
import { print, printJson } from './terminal';

interface Options {
  hex?: string;
  text?: string;
  model: string;
  list?: string | true;
  json?: boolean;
}

function list(letters: string, json = false): void {
  const models = searchCrcModels(letters).map((model) => ({
    name: model.name,
    aliases: model.aliases,
    parameters: crcParameters(model),
    check: crcHex(model.check, model.width),
  }));
  if (models.length === 0) throw inputError(crcSays.unknownModel({ name: letters }));
  if (json) return printJson({ models });
  const lines = models.map(({ name, aliases, parameters, check }) =>
    `${name.padEnd(25)} ${parameters} check=0x${check}  ${aliases.join(', ')}`.trimEnd(),
  );
  print(lines.join('\n'));
}

async function crcOfInput(model: CrcModel, signal: AbortSignal): Promise<bigint> {
  const crc = new Crc(model);
  for await (const chunk of addAbortSignal(signal, process.stdin)) crc.update(chunk as Buffer);
  return crc.value();
}

export async function calculate(
  file: string | undefined,
  options: Options,
  signal: AbortSignal,
): Promise<void> {
  const { hex, text, json } = options;
  if (options.list !== undefined) return list(options.list === true ? '' : options.list, json);
  const model = crcModelNamed(options.model);
  if ([file, hex, text].filter((source) => source !== undefined).length !== 1)
    throw inputError(crcFileSays.oneMessage());

  let value: bigint;
  if (file === undefined)
    value = crcOf(model, hex === undefined ? Buffer.from(text ?? '') : parseHexBytes(hex));
  else value = await (file === '-' ? crcOfInput(model, signal) : crcOfFile(file, model, signal));
  const crc = crcHex(value, model.width);
  if (json) printJson({ model: model.name, crc });
  else print(crc);
}

export function identify(samples: string[], { json }: { json?: boolean }): void {
  const matches = identifyCrc(samples.map(parseSample));
  if (json) printJson({ matches });
  else
    print(
      (matches.length > 0 ? matches.map(describeMatch) : [crcFileSays.noModelFits()])
        .map(({ en }) => en)
        .join('\n'),
    );
  if (matches.length === 0) process.exitCode = EXIT.failed;
}
