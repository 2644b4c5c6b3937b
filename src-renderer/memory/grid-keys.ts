import { RAM_SIZE } from '@shared/simulation';

/** The address that a key moves to, in a grid of this many columns and visible rows. */
export function moved(event: KeyboardEvent, head: number, columns: number, rows: number): number | undefined {
  const far = event.ctrlKey || event.metaKey;
  const rowStart = head - (head % columns);
  const byRows = (count: number): number =>
    Math.min(Math.max(rowStart + count * columns, 0), RAM_SIZE - columns) + (head % columns);
  switch (event.key) {
    case 'ArrowLeft':
      return head - 1;
    case 'ArrowRight':
      return head + 1;
    case 'ArrowUp':
      return byRows(-1);
    case 'ArrowDown':
      return byRows(1);
    case 'PageUp':
      return byRows(-rows);
    case 'PageDown':
      return byRows(rows);
    case 'Home':
      return far ? 0 : rowStart;
    case 'End':
      return far ? RAM_SIZE - 1 : rowStart + columns - 1;
    default:
      return undefined;
  }
}
