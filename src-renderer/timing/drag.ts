const SLACK = 4;

interface Drag {
  move(event: PointerEvent): void;
  /** `moved` is false for a click. A drag that the system takes away ends with no event. */
  end?(moved: boolean, event?: PointerEvent): void;
}

/** Follows the pointer from a press to its release, wherever it goes. */
export function drag(press: PointerEvent, { move, end }: Drag): void {
  if (press.button !== 0) return;
  const over = new AbortController();
  const { signal } = over;
  let moved = false;
  const follow = (event: PointerEvent): void => {
    moved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > SLACK;
    if (moved) move(event);
  };
  const finish = (event?: PointerEvent): void => {
    over.abort();
    end?.(moved, event);
  };
  window.addEventListener('pointermove', follow, { signal });
  window.addEventListener('pointerup', finish, { signal });
  window.addEventListener('pointercancel', () => finish(), { signal });
}
