// The same, with each icon a file that is fetched when it is first shown.
import { toDefinition } from '../page/definition.js';

export { mount, selectTab, setAllEnabled } from './ui-ribbon.js';

export const prepare = (spec) => toDefinition(spec, 'url');
