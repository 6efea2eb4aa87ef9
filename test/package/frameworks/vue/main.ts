import 'ui-ribbon';
import { createApp } from 'vue';
import App from './App.vue';

createApp(App).mount('#root');
document.body.dataset.ready = '';
