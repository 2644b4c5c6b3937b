import { projectFileSays } from '@shared/messages/project-file';
import { inputError } from '@shared/problem';
import { PROJECT_VERSION } from '@shared/project';

type Document = Record<string, unknown>;
type Step = (document: Document) => Document;

/** The step at index n turns version n + 1 into the next. A new format adds one, and a frozen file to the tests. */
const migrations: Step[] = [];

/** Brings a document of any earlier version up to this one, in memory only. */
export function migrate(
  json: unknown,
  file: string,
  steps = migrations,
  known: number = PROJECT_VERSION,
): Document {
  const document = (json ?? {}) as Document;
  const { version } = document;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw inputError(projectFileSays.notAProject(), { file });
  }
  if (version > known) throw inputError(projectFileSays.newer({ version, known }), { file });
  return { ...steps.slice(version - 1).reduce((older, step) => step(older), document), version: known };
}
