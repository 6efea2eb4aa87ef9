import 'ui-ribbon';
import { BLANK, describeTask, PEOPLE } from '../tasks.js';

const list = document.querySelector('ul')!;
const title = document.querySelector('ribbon-text-box')!;
const owner = document.querySelector('ribbon-combo-box')!;
const hours = document.querySelector('ribbon-spinner')!;
const urgent = document.querySelector('ribbon-toggle-button')!;
const [add, clear, reverse, load] = document.querySelectorAll('ribbon-button');

owner.append(
  ...PEOPLE.map(({ value, label }) => Object.assign(document.createElement('ribbon-item'), { value, label })),
);

add.onclick = () => {
  const task = { title: title.value, owner: owner.value, hours: hours.value, isUrgent: urgent.checked };
  list.appendChild(document.createElement('li')).append(describeTask(task));
  ({ title: title.value, owner: owner.value, hours: hours.value, isUrgent: urgent.checked } = BLANK);
  clear.disabled = false;
};
clear.onclick = () => {
  list.replaceChildren();
  clear.disabled = true;
};
reverse.onclick = () => owner.append(...[...owner.children].reverse());
load.onclick = () => import('./reports.js');
document.body.dataset.ready = '';
