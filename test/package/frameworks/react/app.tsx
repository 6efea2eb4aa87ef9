import { lazy, Suspense, useState } from 'react';
import {
  RibbonButton,
  RibbonComboBox,
  RibbonGroup,
  RibbonItem,
  RibbonSpinner,
  RibbonTab,
  RibbonTextBox,
  RibbonToggleButton,
  UIRibbon,
} from 'ui-ribbon/react';
import { BLANK, describeTask, PEOPLE } from '../tasks.js';
import { DetailsTab } from './details.js';

const Reports = lazy(() => import('./reports.js'));

export function App() {
  const [draft, setDraft] = useState(BLANK);
  const [tasks, setTasks] = useState<string[]>([]);
  const [people, setPeople] = useState(PEOPLE);
  const [hasReports, setHasReports] = useState(false);
  const [renders, setRenders] = useState(0);
  const edit = (changes: Partial<typeof BLANK>) => setDraft({ ...draft, ...changes });
  const log = (line: string) => setTasks((lines) => [...lines, line]);
  function add() {
    log(describeTask(draft));
    setDraft(BLANK);
  }

  return (
    <>
      <UIRibbon>
        <RibbonTab label="Home">
          <RibbonGroup label="Draft">
            <RibbonTextBox
              label="Title"
              value={draft.title}
              onChange={(e) => edit({ title: e.target.value })}
            />
            <RibbonComboBox
              label="Owner"
              value={draft.owner}
              onChange={(e) => edit({ owner: e.target.value })}
            >
              {people.map(({ id, value, label }) => (
                <RibbonItem key={id} value={value} label={label} />
              ))}
            </RibbonComboBox>
            <RibbonSpinner
              label="Hours"
              min={1}
              max={8}
              value={draft.hours}
              onChange={(e) => edit({ hours: e.target.value })}
            />
            <RibbonToggleButton
              label="Urgent"
              checked={draft.isUrgent}
              onChange={(e) => edit({ isUrgent: e.target.checked })}
            />
          </RibbonGroup>
          <RibbonGroup label="Tasks">
            <RibbonButton label="Add" size="large" onClick={add} />
            <RibbonButton label="Clear" disabled={tasks.length === 0} onClick={() => setTasks([])} />
            <RibbonButton label="Reverse people" onClick={() => setPeople([...people].reverse())} />
            <RibbonButton label="Load reports" onClick={() => setHasReports(true)} />
          </RibbonGroup>
        </RibbonTab>
        <DetailsTab log={log} />
        <Suspense>{hasReports && <Reports />}</Suspense>
      </UIRibbon>
      <ul>
        {tasks.map((task, at) => (
          <li key={at}>{task}</li>
        ))}
      </ul>
      <button data-renders={renders} onClick={() => setRenders(renders + 1)}>
        Render again
      </button>
    </>
  );
}
