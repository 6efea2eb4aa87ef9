import 'ui-ribbon';
import { painted } from './dom.js';

let shift = 0;
new PerformanceObserver((list) => {
  for (const { value } of list.getEntries()) shift += value;
}).observe({ type: 'layout-shift', buffered: true });

const template = document.querySelector('template');
template?.replaceWith(template.content);

const drawn = new Promise((resolve, reject) => {
  addEventListener('ribbon-load', resolve);
  addEventListener('ribbon-error', ({ detail }) => reject(detail.error));
})
  .then(painted)
  .then(() => performance.now());

window.coldStart = async () => {
  const drawnAt = await drawn;
  const resources = performance.getEntriesByType('resource');
  const scripts = resources.filter(({ name }) => name.endsWith('.js'));
  const markupCameAt = resources.find(({ name }) => name.endsWith('.xml'))?.responseEnd ?? Infinity;
  const lateScripts = scripts.filter(({ startTime }) => startTime >= markupCameAt);
  return { scripts: scripts.length, lateScripts: lateScripts.length, shift, drawnAt };
};
