import type { CheckRequest } from '@shared/check-options';
import { pathsOf, type Project } from '@shared/project';
import { requestOf } from '../projects/request';
import { validateProject } from '../projects/validate';
import { readable } from './grants';

/** A project from the renderer, once its cases are known to be valid and its files granted. */
export function granted(project: Project): Project {
  pathsOf(project).forEach(readable);
  return validateProject(project);
}

export function grantedRequest(project: Project): CheckRequest {
  return requestOf(granted(project));
}
