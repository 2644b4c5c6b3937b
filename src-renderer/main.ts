import './core/no-eval';
import './theme/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { call, listen } from './core/bridge';
import AppFrame from './frame/AppFrame.vue';
import { openArrivals } from './frame/arrivals';
import { serveCommands } from './frame/commands';
import { contributions } from './frame/registry';
import { useNotices } from './stores/notices';
import { useSettings } from './stores/settings';

const app = createApp(AppFrame).use(createPinia());
const { fail } = useNotices();
app.config.errorHandler = fail;
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  fail(event.reason);
});

const [greeting, labs] = await Promise.all([call('frame:greet', undefined), call('labs:list', undefined)]);
useSettings().start(greeting, labs);
for (const { setup } of contributions()) setup?.();
serveCommands();
app.mount('#app');
listen('files:arrived', (arrivals) => void openArrivals(arrivals));
void openArrivals(greeting.arrivals);
