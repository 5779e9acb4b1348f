import { runApp, ValueListenableBuilder, ValueNotifier } from 'stillframe';
import { MaterialApp, type ThemeMode } from 'stillframe/material';
import { Board } from './board.js';
import { themeFor } from './look.js';
import { Market } from './market.js';

const market = new Market();
const mode = new ValueNotifier<ThemeMode>('system');
const [theme, darkTheme] = [themeFor('light'), themeFor('dark')];
const home = new Board({ market, onThemeChanged: (chosen) => (mode.value = chosen) });

await runApp(
  new ValueListenableBuilder({
    valueListenable: mode,
    builder: (_, themeMode) => new MaterialApp({ title: 'Market board', theme, darkTheme, themeMode, home }),
  }),
  { host: document.getElementById('app') },
);
market.isLive = true;
