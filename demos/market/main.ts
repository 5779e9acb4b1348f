import { runApp, ValueListenableBuilder, ValueNotifier } from 'stillframe';
import { attachDevtools } from 'stillframe/devtools';
import { MaterialApp, type ThemeMode } from 'stillframe/material';
import { Board } from './board.js';
import { themeFor } from './look.js';
import { Market } from './market.js';

const market = new Market();
const mode = new ValueNotifier<ThemeMode>('system');
const [theme, darkTheme] = [themeFor('light'), themeFor('dark')];
const home = new Board({ market, onThemeChanged: (chosen) => (mode.value = chosen) });

const app = await runApp(
  new ValueListenableBuilder({
    valueListenable: mode,
    builder: (_, themeMode) => new MaterialApp({ title: 'Market board', theme, darkTheme, themeMode, home }),
  }),
  { host: document.getElementById('app') },
);
attachDevtools(app);
market.isLive = true;
