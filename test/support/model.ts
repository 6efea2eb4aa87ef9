// A framework with no element, for the tests that run in Node.
import { modelOf, UIFramework } from '../../src/framework/framework.js';

export const definitionOf = (...controls) => ({
  tabs: [{ command: 'Home', groups: [{ command: 'Main', controls }] }],
});

/** `errors` holds what `ribbon-error` would carry. */
export function unloaded(application = {}) {
  const framework = new UIFramework();
  const model = modelOf(framework);
  const errors = [];
  framework.initialize({}, application);
  model.host = {
    pageUrl: () => 'http://127.0.0.1/',
    hasSourceToLoad: () => false,
    redrawAfter: (load) => load(),
    loaded() {},
    executed() {},
    failed: (error, command) => errors.push({ error, command }),
  };
  const get = framework.getUICommandProperty.bind(framework);
  const set = framework.setUICommandProperty.bind(framework);
  return { framework, model, errors, get, set };
}

export async function loaded(definition, application = {}) {
  const parts = unloaded(application);
  await parts.framework.loadUI(definition);
  return parts;
}

export const labelled = (...labels: string[]) => labels.map((label) => ({ label }));
export const labelsOf = (items) => [...items].map(({ label }) => label);

/** Lets the promises that are due settle. */
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));
