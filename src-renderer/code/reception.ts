import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { modulate } from '@shared/coding/bits';
import { encodeBits, pathOf } from '@shared/coding/convolutional';
import { weightOf } from '@shared/coding/distance';
import { noiseOf } from '@shared/coding/error-rate';
import { Survivors } from '@shared/coding/viterbi/survivors';
import { Random } from '@shared/random';
import { useCode } from './store';

/** Every step is kept and worked out again at each click, so the branches of a word are bounded. */
const MOST_BRANCHES = 2 ** 21;

/** Box and Muller's transform. */
function gaussian(random: Random): number {
  const uniform = (): number => (random.next() + 1) / 2 ** 32;
  return Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** The panel's message, sent through noise and the student's own flips, and then decoded. */
export const useReception = defineStore('reception', () => {
  const store = useCode();
  const soft = ref(false);
  /** In dB; absent for a channel with no noise. */
  const ebn0 = ref<number>();
  const seed = ref(1);
  const flipped = shallowRef<ReadonlySet<number>>(new Set());

  const word = computed(() => {
    const [code, whole] = [store.code.value, store.sent.value?.bits];
    if (!code || !whole?.length) return undefined;
    const message = whole.subarray(0, code.k * Math.ceil(MOST_BRANCHES / 2 ** (code.memory + code.k)));
    const options = { terminate: store.choices.terminated };
    const { bits } = encodeBits(code, message, options);
    return { code, message, bits, path: pathOf(code, message, options), cut: message.length < whole.length };
  });

  const received = computed(() => {
    if (!word.value) return undefined;
    const { code, message, bits, path } = word.value;
    const { terminated } = store.choices;
    const sigma =
      ebn0.value === undefined ? 0 : noiseOf(code, { frame: message.length, terminated }, ebn0.value);
    const random = new Random(seed.value);
    const values = Float64Array.from(modulate(bits), (sent, index) => {
      // Rounded as it is shown, so that the metrics can be checked by hand; and never 0, so that it has a sign.
      const exact = sent + sigma * gaussian(random);
      const size = soft.value ? Math.max(0.1, Math.round(10 * Math.abs(exact)) / 10) : 1;
      return exact < 0 === flipped.value.has(index) ? size : -size;
    });
    const survivors = new Survivors(code, values, terminated);
    const decoded = survivors.pathTo(path.length, survivors.ranking(path.length)[0]);
    const wrongInputs = path
      .slice(0, message.length / code.k)
      .map(({ input }, time) => input ^ decoded[time].input);
    return {
      reception: { values, survivors, soft: soft.value, flipped: flipped.value },
      errors: bits.filter((bit, index) => bit !== Number(values[index] < 0)).length,
      wrong: wrongInputs.reduce((sum, difference) => sum + weightOf(difference), 0),
    };
  });

  function flip(index: number): void {
    const next = new Set(flipped.value);
    if (!next.delete(index)) next.add(index);
    flipped.value = next;
  }

  const unflip = (): void => void (flipped.value = new Set());
  watch(word, unflip);

  return { soft, ebn0, seed, flipped, word, received, flip, unflip };
});
