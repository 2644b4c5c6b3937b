const NEAR_END_PX = 24;
/** Smooth scrolling goes on for a while after the wheel or the key. */
const GLIDE_MS = 500;

/** Whether a log should show its newest line: until the user scrolls up, and again once they are back at the end. */
export class TailFollower {
  following = true;
  private lastTop = 0;
  /** Dropping old lines scrolls the log too, so only a scroll that comes before this time is the user's. */
  private usersUntil = 0;

  constructor(private readonly scroller: HTMLElement) {
    const on = (type: string, react: () => void): void =>
      scroller.addEventListener(type, react, { passive: true });
    for (const type of ['wheel', 'keydown', 'touchmove', 'pointerup']) {
      on(type, () => (this.usersUntil = performance.now() + GLIDE_MS));
    }
    on('pointerdown', () => (this.usersUntil = Infinity));
    on('scroll', () => this.scrolled());
  }

  private scrolled(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.scroller;
    if (scrollHeight - scrollTop - clientHeight < NEAR_END_PX) this.following = true;
    else if (scrollTop < this.lastTop && performance.now() < this.usersUntil) this.following = false;
    this.lastTop = scrollTop;
  }
}
