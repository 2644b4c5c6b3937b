import { crcSays } from '../messages/crc';
import { inputError } from '../problem';
import { crcHex, WIDEST_CRC, type CrcModel } from './crc';
import { crcCatalogue, type CatalogueModel } from './crc-catalogue';

export const DEFAULT_CRC = 'CRC-16/XMODEM';

/** The catalogue gives "CCITT" to KERMIT, but datasheets and assignments use it for any of these. */
const CALLED_CCITT = [
  'CRC-16/XMODEM',
  'CRC-16/IBM-3740',
  'CRC-16/KERMIT',
  'CRC-16/SPI-FUJITSU',
  'CRC-16/IBM-SDLC',
];
const PARAMETERS = ['width', 'poly', 'init', 'refin', 'refout', 'xorout'];
/** The rest of a line copied from the catalogue. */
const IGNORED = ['check', 'residue', 'name'];

const squeeze = (name: string): string => name.toLowerCase().replace(/[\s/_.-]/g, '');
const namesOf = (model: CatalogueModel): string[] => [model.name, ...model.aliases];
const listOf = (models: CrcModel[]): string => models.map(({ name }) => name).join(', ');

function candidatesFor(name: string, width?: number): CatalogueModel[] {
  const wanted = squeeze(name);
  if (/^(crc(16)?)?ccitt(16)?$|^ccittcrc(16)?$/.test(wanted)) {
    return CALLED_CCITT.flatMap((full) => crcCatalogue.filter((model) => model.name === full));
  }
  const exact = crcCatalogue.filter((model) => namesOf(model).some((known) => squeeze(known) === wanted));
  if (exact.length > 0) return exact;
  const bySuffix = crcCatalogue.filter((model) =>
    namesOf(model).some((known) => known.includes('/') && squeeze(known.split('/')[1]) === wanted),
  );
  const ofWidth = bySuffix.filter((model) => model.width === width);
  return ofWidth.length > 0 ? ofWidth : bySuffix;
}

/** The models with these letters in a name or an alias. */
export function searchCrcModels(letters: string): CatalogueModel[] {
  const wanted = squeeze(letters);
  return crcCatalogue.filter((model) => namesOf(model).some((known) => squeeze(known).includes(wanted)));
}

/** The catalogue's notation, which `crcModelNamed` reads back. */
export function crcParameters({ width, poly, init, refin, refout, xorout }: Omit<CrcModel, 'name'>): string {
  const hex = (value: bigint): string => `0x${crcHex(value, width)}`;
  return `width=${width} poly=${hex(poly)} init=${hex(init)} refin=${refin} refout=${refout} xorout=${hex(xorout)}`;
}

function fieldsOf(text: string): Map<string, string> {
  const fields = new Map<string, string>();
  for (const field of text
    .toLowerCase()
    .split('=')
    .map((part) => part.trim())
    .join('=')
    .split(/[\s,;]+/)) {
    const [key, value, extra] = field.split('=');
    if (field === '' || IGNORED.includes(key)) continue;
    if (!PARAMETERS.includes(key) || !value || extra !== undefined || fields.has(key)) {
      throw inputError(crcSays.badParameter({ field, known: PARAMETERS.join(', ') }));
    }
    fields.set(key, value);
  }
  return fields;
}

function customModel(text: string): CrcModel {
  const fields = fieldsOf(text);
  if (!fields.has('width') || !fields.has('poly')) throw inputError(crcSays.needsWidthAndPoly());
  const width = /^\d+$/.test(fields.get('width') ?? '') ? Number(fields.get('width')) : 0;
  if (width < 1 || width > WIDEST_CRC) throw inputError(crcSays.badWidth({ most: WIDEST_CRC }));

  const number = (key: string): bigint => {
    const value = fields.get(key) ?? '0';
    if (!/^(0x)?[0-9a-f]+$/.test(value)) throw inputError(crcSays.parameterNotHex({ key, value }));
    const parsed = BigInt(`0x${value.replace('0x', '')}`);
    const above = parsed >> BigInt(width);
    // A polynomial is often written with its top term, as in 0x11021.
    if (above > (key === 'poly' ? 1n : 0n)) throw inputError(crcSays.parameterTooWide({ key, value, width }));
    return BigInt.asUintN(width, parsed);
  };
  const flag = (key: string, otherwise: boolean): boolean => {
    const value = fields.get(key) ?? String(otherwise);
    if (value !== 'true' && value !== 'false') throw inputError(crcSays.parameterNotFlag({ key, value }));
    return value === 'true';
  };
  const refin = flag('refin', false);
  const refout = flag('refout', refin);
  const model = {
    width,
    poly: number('poly'),
    init: number('init'),
    refin,
    refout,
    xorout: number('xorout'),
  };
  if (model.poly === 0n) throw inputError(crcSays.zeroPolynomial());
  const name = crcParameters(model);
  return crcCatalogue.find((known) => crcParameters(known) === name) ?? { name, ...model };
}

/**
 * A model by name or alias, in any case and punctuation, or by parameters as in `width=16 poly=0x1021`.
 * With `width`, only a model that wide will do.
 */
export function crcModelNamed(name: string = DEFAULT_CRC, width?: number): CrcModel {
  const candidates = name.includes('=') ? [customModel(name)] : candidatesFor(name, width);
  if (candidates.length > 1)
    throw inputError(crcSays.ambiguousModel({ name, candidates: listOf(candidates) }));
  if (candidates.length === 0) {
    const near = searchCrcModels(name.replace(/^crc-?\d+\W/i, ''));
    throw inputError(
      near.length > 0 && near.length <= 12
        ? crcSays.nearModel({ name, candidates: listOf(near) })
        : crcSays.unknownModel({ name }),
    );
  }
  const [model] = candidates;
  if (width !== undefined && model.width !== width) {
    throw inputError(crcSays.wrongWidth({ name: model.name, actual: model.width, width }));
  }
  return model;
}
