import type { synthesisChannels } from '@shared/channels/synthesis';
import { grantedRequest } from '../granted-request';
import type { Handlers } from '../handler';

export const handlers: Handlers<typeof synthesisChannels> = {
  async 'synthesis:area'({ project }, { signal }) {
    const { measureArea } = await import('../../check/netlist/measure-area');
    return measureArea(grantedRequest(project), signal);
  },
};
