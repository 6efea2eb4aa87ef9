// With these at hand, what a user's action opens is there by the next paint. The package's tests fetch them as users do.
import { loadElement } from '../../src/components/on-demand.js';
import '../../src/components/search/reveal.js';

await Promise.all(
  (['options-menu', 'quick-access', 'tooltip', 'search', 'customize'] as const).map(loadElement),
);
