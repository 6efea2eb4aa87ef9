// The usual ribbon written as elements. They are made before the clock starts, outside the page.
import 'ui-ribbon';
import { painted, walk } from './dom.js';
import { makeSpec } from './spec.js';

const TAGS = {
  large: 'button',
  small: 'button',
  toggle: 'toggle-button',
  dropdown: 'drop-down-button',
  split: 'split-button',
};

function make(tag, attributes, children = []) {
  const element = document.createElement(`ribbon-${tag}`);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

const toControl = ({ id, kind, label, icon, items }) =>
  make(
    TAGS[kind],
    { name: id, label, icon: icon.svg, size: kind === 'large' ? 'large' : 'medium' },
    items?.map((item, i) => make('button', { name: `${id}i${i}`, label: item })),
  );
const toGroup = ({ id, label, controls }) =>
  make('group', { name: id, label, icon: controls[0].icon.svg }, controls.map(toControl));
const tabs = makeSpec(8).tabs.map(({ id, label, groups }) =>
  make('tab', { name: id, label }, groups.map(toGroup)),
);

export async function mount() {
  await painted();
  const ribbon = document.createElement('ui-ribbon');
  const loaded = new Promise((done) => ribbon.addEventListener('ribbon-load', done));
  ribbon.append(...tabs);
  document.querySelector('main').append(ribbon);
  await loaded;
  await painted();
}

export const isMounted = () =>
  [...walk(document.body)].some((node) => node.matches?.('[command=t0g5c5]') && node.offsetWidth > 0);
