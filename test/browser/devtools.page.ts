import { type App, Center, runApp, Text } from 'stillframe';
import { attachDevtools } from 'stillframe/devtools';
import { Shop } from '../../demos/profiling/shop.js';

export let app: App;
export let frames = 0;

export async function start(kind: 'shop' | 'still'): Promise<void> {
  const still = new Center({ child: new Text('Still') });
  app = await runApp(kind === 'shop' ? new Shop({ handler: false, model: false, state: false }) : still);
  app.onFrame(() => frames++);
  attachDevtools(app);
}
