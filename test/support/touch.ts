import { afterTest, devtools, painted, pointOf, until, type Point } from './page.js';

export async function useTouch() {
  await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
  afterTest(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));
  await until(() => matchMedia('(pointer: coarse)').matches);
}

export async function touch(type: 'Start' | 'Move' | 'End', target?: Element | Point) {
  const [x, y] = target ? pointOf(target) : [];
  await devtools('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints: target ? [{ x, y }] : [] });
  await painted();
}
