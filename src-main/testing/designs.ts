import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { checkRequest } from '@shared/check-options';
import { runCheck } from '../check/run-check';
import { shippedFile } from '../system/paths';
import { folderWith } from './helpers';

export const encoderExample = (name) => shippedFile('examples', 'memory-encoder', `${name}.vhd`);

/** The source with each pair's first text replaced by its second. Each must be there. */
export function edited(source, ...pairs) {
  return pairs.reduce((text, [old, replacement]) => {
    expect(text).toContain(old);
    return text.replace(old, () => replacement);
  }, source);
}

/** The plain memory encoder, edited. */
export const plainWith = (...pairs) => edited(readFileSync(encoderExample('plain'), 'utf8'), ...pairs);

/** Checks files on GHDL alone. */
export const checkFiles = (paths, options = {}, hooks = {}) =>
  runCheck(checkRequest({ paths }, { engines: ['ghdl'], ...options }), hooks);

export const checkSource = (source, options = {}, hooks = {}) =>
  checkFiles([join(folderWith({ 'design.vhd': source }), 'design.vhd')], options, hooks);

/** A few short cases, for where the suite is not the point. */
export const briefly = { suite: 'none', random: 2, length: 3 };

/** The findings as `rule` or `rule/cause`. */
export const found = ({ findings }) => findings.map(({ rule, cause }) => (cause ? `${rule}/${cause}` : rule));

export const lineOf = (source, words) => source.split('\n').findIndex((line) => line.includes(words)) + 1;
