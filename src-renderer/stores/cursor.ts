import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import type { ReplayView } from '@shared/channels/check';
import { clockOfTime, timeOfClock } from '@shared/recording';
import { useReplay } from './replay';

/** The clock at which a simulation aborted or hung was never completed, yet it is the one to look at. */
function lastClockOf(replay: ReplayView | undefined): number {
  const { cycles = 0, end } = replay?.observation ?? {};
  return end === 'aborted' || end === 'hung' ? cycles : Math.max(cycles - 1, 0);
}

/** The one instant of the replayed case that every panel shows. */
export const useCursor = defineStore('cursor', () => {
  const replays = useReplay();
  const timePs = ref(0);
  const periodPs = computed(() => replays.replay?.periodPs ?? 1);
  const lastClock = computed(() => lastClockOf(replays.replay));
  const clock = computed(() => Math.min(clockOfTime(timePs.value, periodPs.value), lastClock.value));

  function moveToClock(target: number): void {
    timePs.value = Math.max(timeOfClock(Math.min(Math.max(target, 0), lastClock.value), periodPs.value), 0);
  }

  function moveToTime(target: number): void {
    timePs.value = Math.min(Math.max(Math.round(target), 0), replays.replay?.endPs ?? 0);
  }

  // Another case opens on its fault, else at its end. The same case played again keeps the cursor where it was.
  let shown: typeof replays.replay;
  watch(
    () => replays.replay,
    (now) => {
      if (!now) return;
      const before = shown;
      shown = now;
      if (before?.case.name !== now.case.name) return moveToClock(now.faults[0]?.cycle ?? Infinity);
      const was = clockOfTime(timePs.value, before.periodPs);
      const atEnd = was >= lastClockOf(before) && before.faults.length === 0;
      if (atEnd) moveToClock(Infinity);
      else if (was > lastClock.value || before.periodPs !== now.periodPs) moveToClock(was);
    },
    { flush: 'sync', immediate: true },
  );

  return { timePs, clock, lastClock, moveToClock, moveToTime };
});
