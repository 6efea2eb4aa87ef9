import { useState } from 'react';
import { ownerName, type Task } from './task.js';

/** What each order compares. A task without that field goes last. */
const SORT_KEYS = {
  added: () => '',
  title: (task: Task) => task.title,
  owner: ownerName,
  due: (task: Task) => task.due ?? '',
};

interface Settings {
  search: string;
  hidesDone: boolean;
  order: keyof typeof SORT_KEYS;
  textSize: number;
}

export interface View extends Settings {
  set(changes: Partial<Settings>): void;
  /** The tasks to show, in their order. */
  arrange(tasks: Task[]): Task[];
}

export function useView(): View {
  const [settings, setSettings] = useState<Settings>({
    search: '',
    hidesDone: false,
    order: 'added',
    textSize: 14,
  });
  const keyOf = SORT_KEYS[settings.order];
  const isFound = (task: Task): boolean =>
    `${task.title} ${ownerName(task)}`.toLowerCase().includes(settings.search.toLowerCase());
  return {
    ...settings,
    set: (changes) => setSettings((current) => ({ ...current, ...changes })),
    arrange: (tasks) =>
      tasks
        .filter((task) => isFound(task) && !(settings.hidesDone && task.isDone))
        .sort((a, b) => Number(!keyOf(a)) - Number(!keyOf(b)) || keyOf(a).localeCompare(keyOf(b))),
  };
}
