export { parseMarkup, type ParseResult } from './parse.js';
export { serializeMarkup } from './serialize.js';
