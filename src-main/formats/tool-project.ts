// What a Vivado (.xpr) or Quartus (.qsf) project file says of its sources.
import { basename, dirname, extname, resolve } from 'node:path';
import { DOMParser, onErrorStopParsing, ParseError, type Element } from '@xmldom/xmldom';
import { fileSays } from '@shared/messages/files';
import { inputError } from '@shared/problem';
import { inFile } from './files';
import { limits } from './limits';
import { linesOf, readTextFile } from './text';

export interface ToolProject {
  /** The files that are synthesized. Absolute, and not known to exist. */
  sources: string[];
  /** Those that the user has switched off. */
  disabled: string[];
  top?: string;
}

const assignment = /^set_global_assignment\s.{0,200}?-name\s+(\w+)\s+(?:"([^"]*)"|\{([^}]*)\}|(\S+))/i;

export const isToolProject = (path: string): boolean => /\.(?:xpr|qsf)$/i.test(path);

function parseXml(text: string): Element | null {
  try {
    return new DOMParser({ onError: onErrorStopParsing }).parseFromString(text.trim(), 'text/xml')
      .documentElement;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const line = (error.locator as { lineNumber?: number } | undefined)?.lineNumber;
    throw inputError(fileSays.notXml(), { line: line || 1 });
  }
}

function settingIn(parent: Element, tag: string, name: string): string | undefined {
  const setting = [...parent.getElementsByTagName(tag)].find((each) => each.getAttribute('Name') === name);
  return setting?.getAttribute('Val') ?? undefined;
}

function vivadoProject(text: string, stem: string): ToolProject {
  const project: ToolProject = { sources: [], disabled: [] };
  for (const set of parseXml(text)?.getElementsByTagName('FileSet') ?? []) {
    if (set.getAttribute('Type') !== 'DesignSrcs') continue;
    project.top ??= settingIn(set, 'Option', 'TopModule');
    for (const file of set.getElementsByTagName('File')) {
      const path = (file.getAttribute('Path') ?? '').replace(/^\$P(?:SRC|PR)DIR/, (name) =>
        name === '$PPRDIR' ? '.' : `${stem}.srcs`,
      );
      project[settingIn(file, 'Attr', 'UserDisabled') === '1' ? 'disabled' : 'sources'].push(path);
    }
  }
  return project;
}

function quartusProject(text: string): ToolProject {
  const project: ToolProject = { sources: [], disabled: [] };
  for (const { text: line } of linesOf(text)) {
    const [, name = '', quoted, braced, bare] = assignment.exec(line) ?? [];
    const value = quoted ?? braced ?? bare;
    if (/^(?:VHDL|(?:SYSTEM)?VERILOG)_FILE$/i.test(name)) project.sources.push(value);
    if (/^TOP_LEVEL_ENTITY$/i.test(name)) project.top = value;
  }
  return project;
}

export function parseToolProject(text: string, file: string): ToolProject {
  const { sources, disabled, top } = inFile(file, () =>
    /\.xpr$/i.test(file) ? vivadoProject(text, basename(file, extname(file))) : quartusProject(text),
  );
  // On Windows, merely looking at a network path signs the user in to the computer that it names.
  const absolute = (paths: string[]): string[] =>
    paths
      .filter((path) => !/^[\\/]{2}/.test(path))
      .map((path) => resolve(dirname(file), path.replaceAll('\\', '/')));
  return { sources: absolute(sources), disabled: absolute(disabled), top };
}

export async function readToolProject(file: string): Promise<ToolProject> {
  return parseToolProject(await readTextFile(file, limits.toolProject), file);
}
