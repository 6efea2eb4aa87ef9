import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => /^(ui-ribbon|ribbon-)/.test(tag);

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } }), svelte({ configFile: false })],
  build: {
    rolldownOptions: { input: ['html', 'react', 'vue', 'svelte'].map((name) => `${name}/index.html`) },
  },
};
