import { checkRequest, type CheckRequest } from '@shared/check-options';
import { projectFileSays } from '@shared/messages/project-file';
import { inputError } from '@shared/problem';
import type { Project } from '@shared/project';

/** The check that an opened project asks for. */
export function requestOf({ design, lab, settings, cases }: Project): CheckRequest {
  if ('paths' in design && design.paths.length === 0) throw inputError(projectFileSays.noDesign());
  return checkRequest(design, { ...settings, lab, cases });
}
