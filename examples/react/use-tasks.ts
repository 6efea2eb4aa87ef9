import { useState } from 'react';
import { SAMPLE_TASKS, type Task } from './task.js';
import { useHistory, type History } from './use-history.js';
import type { View } from './use-view.js';

export interface Tasks extends History {
  all: Task[];
  shown: Task[];
  /** Only what is shown can be selected, so no command changes a task out of sight. */
  selected: Task[];
  /** The value of a field, if all the selected tasks agree on it. */
  shared<Field extends keyof Task>(field: Field): Task[Field] | undefined;
  select(tasks: Task[]): void;
  add(): void;
  duplicate(): void;
  /** Changes the selected tasks, unless others are given. */
  edit(changes: Partial<Task>, tasks?: Task[]): void;
  remove(): void;
  removeDone(): void;
}

export function useTasks(view: View): Tasks {
  const [all, setAll, history] = useHistory(SAMPLE_TASKS);
  const [selectedIds, setSelectedIds] = useState([2]);
  const shown = view.arrange(all);
  const selected = shown.filter(({ id }) => selectedIds.includes(id));
  const select = (tasks: Task[]): void => setSelectedIds(tasks.map(({ id }) => id));

  function append(drafts: Omit<Task, 'id'>[]): void {
    const firstId = Math.max(0, ...all.map(({ id }) => id)) + 1;
    const added = drafts.map((draft, at) => ({ ...draft, id: firstId + at }));
    setAll([...all, ...added]);
    select(added);
  }

  return {
    ...history,
    all,
    shown,
    selected,
    select,
    shared(field) {
      const value = selected[0]?.[field];
      return selected.every((task) => task[field] === value) ? value : undefined;
    },
    add() {
      view.set({ search: '' });
      append([{ title: 'New task' }]);
    },
    duplicate: () => append(selected),
    edit: (changes, tasks = selected) =>
      setAll(all.map((task) => (tasks.includes(task) ? { ...task, ...changes } : task))),
    remove: () => setAll(all.filter((task) => !selected.includes(task))),
    removeDone: () => setAll(all.filter((task) => !task.isDone)),
  };
}
