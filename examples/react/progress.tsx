import type { ReactElement } from 'react';
import type { Task } from './task.js';

export function Progress({ tasks }: { tasks: Task[] }): ReactElement {
  const done = tasks.filter((task) => task.isDone).length;
  return (
    <label className="progress">
      {done} of {tasks.length} done
      <progress value={done} max={tasks.length} />
    </label>
  );
}
