// For programs that edit markup, such as the designer.
export { commandsOf, commandTypes } from './command-types.js';
export { decodeMarkup } from './decode-markup.js';
export { describeElement, type AttributeInfo, type ChildInfo, type ElementInfo } from './describe.js';
export { templateNames } from './template-names.js';
