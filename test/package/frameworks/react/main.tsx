import { StrictMode, useEffect } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './app.js';

function Page() {
  useEffect(() => void (document.body.dataset.ready = ''), []);
  return <App />;
}

const root = document.querySelector('#root')!;
const page = (
  <StrictMode>
    <Page />
  </StrictMode>
);
if (root.hasChildNodes()) hydrateRoot(root, page);
else createRoot(root).render(page);
