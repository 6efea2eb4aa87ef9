export * from './index.js';
export * from './markup/index.js';
