import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { VirtualFault } from '@shared/board/faults';
import type { ProgrammerChoice } from '@shared/board/flash';
import {
  namedSimulated,
  pickPort,
  virtualRole,
  withChoice,
  type Connection,
  type PortChoice,
  type PortListing,
  type PortRole,
} from '@shared/board/ports';
import { call, listen } from '@/core/bridge';

/** Which board is meant, and whether the console has it open. */
export const useBoardStore = defineStore('board', () => {
  const listing = shallowRef<PortListing>({ ports: [] });
  const remembered = shallowRef<PortChoice>({});
  const programmers = shallowRef<ProgrammerChoice>({});
  const connection = shallowRef<Connection>({ state: 'closed' });
  const fault = ref<VirtualFault>('none');
  /** Counts what may have changed the design's registers behind the Registers panel's back. */
  const disturbances = ref(0);

  const ports = computed((): PortChoice => ({
    tester: pickPort('tester', listing.value.ports, remembered.value.tester),
    loader: pickPort('loader', listing.value.ports, remembered.value.loader),
  }));
  const virtual = computed(() => virtualRole(ports.value.tester) !== undefined);
  const pluggedIn = computed(() => listing.value.ports.some((port) => port.role && !port.simulated));
  const unnamed = computed(() => listing.value.ports.some((port) => port.likely && !port.role));
  const simulated = computed(
    () =>
      namedSimulated(ports.value.tester ?? '') ||
      ('simulated' in connection.value && connection.value.simulated),
  );

  listen('board:connection', (now) => (connection.value = now));
  const started = call('board:state', undefined).then((state) => {
    remembered.value = state.ports;
    programmers.value = state.programmers;
    connection.value = state.connection;
    fault.value = state.fault;
  });

  async function refresh(): Promise<void> {
    await started;
    listing.value = await call('board:list', undefined);
  }

  const remember = (): Promise<void> =>
    call('board:remember', { ports: remembered.value, programmers: programmers.value });

  async function choosePort(role: PortRole, path: string | undefined): Promise<void> {
    remembered.value = withChoice(remembered.value, role, path, listing.value.ports);
    const open = 'path' in connection.value ? connection.value.path : undefined;
    if (open !== undefined && open !== ports.value.tester) await call('board:disconnect', undefined);
    await remember();
  }

  function chooseProgrammers(changes: ProgrammerChoice): Promise<void> {
    programmers.value = { ...programmers.value, ...changes };
    return remember();
  }

  function chooseFault(chosen: VirtualFault): Promise<void> {
    fault.value = chosen;
    disturbances.value++;
    return call('board:fault', chosen);
  }

  return {
    listing,
    remembered,
    ports,
    virtual,
    pluggedIn,
    unnamed,
    disturbances,
    simulated,
    programmers,
    connection,
    fault,
    refresh,
    choosePort,
    chooseProgrammers,
    chooseFault,
  };
});
