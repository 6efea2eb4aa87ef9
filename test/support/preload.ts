// With this at hand, what a user's action opens is there by the next paint. The package's tests fetch it as users do.
import { loadElements } from '../../src/components/on-demand.js';

await loadElements('ui-ribbon-tooltip');
