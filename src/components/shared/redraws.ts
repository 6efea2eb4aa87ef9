const listeners = new Set<() => void>();
let isScheduled = false;

/**
 * Calls `listener` in each frame before which some part of a ribbon was redrawn, until `signal` aborts. It is for
 * what floats beside a control, and must go or move when the control does.
 */
export function afterRedraws(listener: () => void, signal: AbortSignal): void {
  listeners.add(listener);
  signal.addEventListener('abort', () => listeners.delete(listener));
}

export function noteRedraw(): void {
  if (isScheduled || listeners.size === 0) return;
  isScheduled = true;
  requestAnimationFrame(() => {
    try {
      for (const listener of [...listeners]) listener();
    } finally {
      // Only now, so that what the listeners themselves redraw does not call them again.
      isScheduled = false;
    }
  });
}
