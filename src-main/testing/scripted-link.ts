import { Link } from '../board/serial/link';

/** A port whose device is a function from what was written to what comes back, in pieces of `pieceSize()` bytes. */
export class ScriptedLink extends Link {
  writes = [];
  #replies = Promise.resolve();

  constructor(
    private answer,
    private pieceSize = () => Infinity,
  ) {
    super('/dev/scripted');
  }

  get written() {
    return this.writes.join('');
  }

  say(bytes) {
    this.#replies = this.#replies.then(async () => {
      for (let rest = bytes; rest !== '';) {
        await new Promise(setImmediate);
        const piece = rest.slice(0, this.pieceSize());
        rest = rest.slice(piece.length);
        this.receive(piece);
      }
    });
  }

  unplug() {
    this.lose();
  }

  transmit(bytes) {
    this.writes.push(bytes);
    this.say(this.answer(bytes, this) ?? '');
  }

  async release() {}
}

/** The answers of a firmware that takes a byte at a time. */
export const answersOf = (firmware) => (bytes) => [...bytes].map((byte) => firmware.take(byte)).join('');

/** All that may ever reach the master port. */
export const ONLY_THE_TWO_COMMANDS = /^(\*if#|\*fcu[0-9A-F]{8}(<(?:[0-9A-F]{2}){1,1024}>[0-9A-F]{4})*#)*$/;
