import { startEditor } from './app.js';

// The development server offers the icons of @fluentui/svg-icons at its root.
await startEditor(document.querySelector('.app')!, '/');
