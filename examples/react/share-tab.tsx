// This tab and its code are fetched apart from the rest, by `lazy`.
import type { ReactElement } from 'react';
import { RibbonButton, RibbonGroup, RibbonTab } from 'ui-ribbon/react';
import { icons } from './icons.js';
import { ownerName, type Task } from './task.js';

function toCsv(tasks: Task[]): string {
  const rows = tasks.map((task) => [task.title, ownerName(task), task.due ?? '', task.isDone ? 'yes' : 'no']);
  return [['Task', 'Owner', 'Due', 'Done'], ...rows]
    .map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join())
    .join('\r\n');
}

function download(name: string, text: string): void {
  const href = `data:text/plain;charset=utf-8,${encodeURIComponent(text)}`;
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

// prettier-ignore
export default function ShareTab({ tasks }: { tasks: Task[] }): ReactElement {
  return (
    <RibbonTab label="Share">
      <RibbonGroup label="Export">
        <RibbonButton label="Save as CSV" icon={icons.table} size="large" onClick={() => download('tasks.csv', toCsv(tasks))} />
        <RibbonButton label="Save as JSON" icon={icons.json} size="large" onClick={() => download('tasks.json', JSON.stringify(tasks))} />
        <RibbonButton label="Print" icon={icons.print} size="large" onClick={() => print()} />
      </RibbonGroup>
    </RibbonTab>
  );
}
