import type { ReactElement } from 'react';
import { inDays, ownerName, type Task } from './task.js';
import type { Tasks } from './use-tasks.js';

const dates = new Intl.DateTimeFormat('en', {
  weekday: 'short',
  month: 'short',
  day: 'numeric',
  timeZone: 'UTC',
});

function statusOf({ isDone, due }: Task): string {
  if (isDone) return 'Done';
  return due && due < inDays(0) ? 'Late' : 'Open';
}

function TaskRow({ task, tasks }: { task: Task; tasks: Tasks }): ReactElement {
  const isSelected = tasks.selected.includes(task);
  const others = tasks.selected.filter((other) => other !== task);
  return (
    <tr
      className={isSelected ? 'selected' : undefined}
      data-status={statusOf(task)}
      onClick={() => tasks.select([task])}
    >
      <td onClick={(event) => event.stopPropagation()}>
        <input
          type="checkbox"
          aria-label={`Select ${task.title}`}
          checked={isSelected}
          onChange={() => tasks.select(isSelected ? others : [...others, task])}
        />
      </td>
      <td>
        {/* A title is one step to undo, so it is taken on leaving the field. The key resets it after an undo. */}
        <input
          key={task.title}
          className="title"
          aria-label="Title"
          defaultValue={task.title}
          onBlur={({ target }) => target.value !== task.title && tasks.edit({ title: target.value }, [task])}
          onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
        />
      </td>
      <td>{task.isFlagged && <span className="flag" role="img" aria-label="Flagged" />}</td>
      <td className="owner">{ownerName(task)}</td>
      <td>{task.due && dates.format(new Date(task.due))}</td>
      <td>
        <span className="status">{statusOf(task)}</span>
      </td>
    </tr>
  );
}

export function TaskTable({ tasks }: { tasks: Tasks }): ReactElement {
  if (tasks.shown.length === 0) return <p className="empty">No tasks to show.</p>;
  return (
    <table>
      <thead>
        <tr>
          <td />
          <th>Task</th>
          <td />
          <th className="owner">Owner</th>
          <th>Due</th>
          <th>Status</th>
        </tr>
      </thead>
      <tbody>
        {tasks.shown.map((task) => (
          <TaskRow key={task.id} task={task} tasks={tasks} />
        ))}
      </tbody>
    </table>
  );
}
