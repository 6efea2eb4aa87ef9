import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { UIRibbon } from 'ui-ribbon/react';
import definition from '../ribbon.xml?ribbon';

function App() {
  const [isLoaded, setLoaded] = useState(false);
  return (
    <UIRibbon
      markup={definition}
      theme="dark"
      onRibbonLoad={() => setLoaded(true)}
      onExecute={({ detail }) => isLoaded && (document.title = detail.command.name)}
    />
  );
}

// @ts-expect-error there is no such layout
export const mistake = <UIRibbon layout="tiny" />;

createRoot(document.body.appendChild(document.createElement('div'))).render(<App />);
