import 'ui-ribbon';
import { mount } from 'svelte';
import App from './App.svelte';

mount(App, { target: document.querySelector('#root')! });
document.body.dataset.ready = '';
