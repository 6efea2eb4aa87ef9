import { defineConfig } from 'vite';
import { alias } from '../scripts/alias.js';
import { manualPages } from './manual.ts';

export default defineConfig({
  plugins: [manualPages],
  resolve: { alias },
  build: { chunkSizeWarningLimit: 2000 },
});
