// The floor, when it must first fetch each icon: what the requests alone cost.
import * as floor from './floor.js';

export { setAllEnabled } from './floor.js';

let spec;

export function prepare(given) {
  const copy = structuredClone(given);
  for (const { icon } of copy.tabs.flatMap(controlsOf)) delete icon.svg;
  return copy;
}

const controlsOf = (tab) => tab.groups.flatMap((group) => group.controls);

const fetchIcons = (tab) =>
  Promise.all(controlsOf(tab).map(async ({ icon }) => (icon.svg ??= await (await fetch(icon.url)).text())));

export async function mount(container, given) {
  spec = given;
  await fetchIcons(spec.tabs[0]);
  floor.mount(container, spec);
}

export async function selectTab(at) {
  await fetchIcons(spec.tabs[at]);
  floor.selectTab(at);
}
