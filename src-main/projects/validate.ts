import { z } from 'zod';
import en from 'zod/v4/locales/en.js';
import it from 'zod/v4/locales/it.js';
import { caseSchemas } from '@shared/labs/case-schemas';
import { projectFileSays } from '@shared/messages/project-file';
import type { Text } from '@shared/messages/text';
import { inputError } from '@shared/problem';
import { projectSchema, type Project } from '@shared/project';
import type { JsonPath } from './json';

type Locate = (path: JsonPath) => { file?: string; line?: number };

/** Gathering every issue of a list of a million wrong values takes gigabytes. */
const firstIssueIn = (locale: typeof en): z.core.ParseContextInternal<z.core.$ZodIssue> => ({
  error: locale().localeError,
  abortEarly: true,
});

/** The first key of the document that parsing dropped. Left unsaid, a misspelt setting would be silently ignored. */
function droppedKey(given: unknown, kept: unknown): JsonPath | undefined {
  if (given === kept || typeof given !== 'object' || typeof kept !== 'object' || !given || !kept)
    return undefined;
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const below = Object.hasOwn(kept, key) ? droppedKey(value, Reflect.get(kept, key)) : [];
    if (below) return [Array.isArray(given) ? Number(key) : key, ...below];
  }
  return undefined;
}

/** Gives the project in its canonical form, or says what is wrong with it and where. */
export function validateProject(document: unknown, locate: Locate = () => ({})): Project {
  const refuse = (words: Text, path: JsonPath): never => {
    throw inputError(words, locate(path));
  };
  const parse = <Value>(schema: z.ZodType<Value>, value: unknown, at: JsonPath): Value => {
    const result = schema.safeParse(value, firstIssueIn(en));
    if (!result.success) {
      const [issue] = result.error.issues;
      const italian = schema.safeParse(value, firstIssueIn(it)).error?.issues[0] ?? issue;
      const path = [...at, ...issue.path];
      const reason = { en: issue.message, it: italian.message };
      return refuse(projectFileSays.invalid({ key: z.core.toDotPath(path), reason }), path);
    }
    const dropped = droppedKey(value, result.data);
    if (!dropped) return result.data;
    const path = [...at, ...dropped];
    return refuse(projectFileSays.unknownKey({ key: z.core.toDotPath(path) }), path);
  };

  const project = parse(projectSchema, document, []);
  const schema = caseSchemas[project.lab];
  const names = new Set<string>();
  const cases = project.cases.map((testCase, index) => {
    const { name } = testCase;
    if (names.has(name)) refuse(projectFileSays.sameName({ name }), ['cases', index, 'name']);
    names.add(name);
    return { ...parse(schema, testCase, ['cases', index]) };
  });
  return { ...project, cases };
}
