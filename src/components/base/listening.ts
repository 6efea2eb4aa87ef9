// Listening to the whole page from inside a shadow root. The window does not hear of focus that moves within one, and
// sees nothing of an event's path inside one that is closed.
import { shadowRootsAround } from './dom.js';
import { windowOf } from './window.js';

const wholePaths = new WeakMap<Event, EventTarget[]>();

/** Hears each event of a type in the page before its target does, as a capturing listener on the window would. */
export function listenFirst<Type extends keyof WindowEventMap>(
  near: Element,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  options: { signal: AbortSignal; passive?: boolean },
): void {
  const heard = new WeakSet<Event>();
  const hear = (event: Event): void => {
    if (heard.has(event)) return;
    heard.add(event);
    wholePaths.set(event, event.composedPath());
    listener(event as WindowEventMap[Type]);
  };
  const capturing = { ...options, capture: true };
  const view = windowOf(near);
  // A script may dispatch one event twice.
  view.addEventListener(type, (event) => heard.delete(event), capturing);

  // An event that is bound for the inside of a closed root is left to the listener there.
  let hearUnlessHidden = hear;
  for (const root of shadowRootsAround(near)) {
    root.addEventListener(type, hearUnlessHidden, capturing);
    if (root.mode === 'open') continue;
    root.host.addEventListener(type, hear, options);
    hearUnlessHidden = (event) => void (event.composedPath().includes(root.host) || hear(event));
  }
  view.addEventListener(type, hearUnlessHidden, capturing);
}

/** An event's `composedPath`, with what closed roots around the ribbon hide, if `listenFirst` has heard the event. */
export function pathOf(event: Event): EventTarget[] {
  const [seen, whole = []] = [event.composedPath(), wholePaths.get(event)];
  return whole.length > seen.length ? whole : seen;
}
