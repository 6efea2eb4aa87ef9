import { StrictMode, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { TaskRibbon } from './task-ribbon.js';
import { TaskTable } from './task-table.js';
import { useTasks } from './use-tasks.js';
import { useView } from './use-view.js';

function App(): ReactElement {
  const view = useView();
  const tasks = useTasks(view);
  return (
    <div className="app">
      <header>
        <TaskRibbon tasks={tasks} view={view} />
      </header>
      <main style={{ fontSize: view.textSize }}>
        <TaskTable tasks={tasks} />
      </main>
      <footer>
        <span role="status">
          {tasks.shown.length} of {tasks.all.length} shown, {tasks.selected.length} selected
        </span>
        <a href="../editor/">Editor example</a>
      </footer>
    </div>
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
