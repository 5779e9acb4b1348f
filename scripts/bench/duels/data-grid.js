// Does the cost of scrolling a grid depend on how many rows it has?
import { ScrollController, Text } from 'stillframe';
import { DataGrid, Theme, ThemeData } from 'stillframe/material';
import { startApp } from '../contenders/stillframe/app.js';
import { FONT } from '../page/design.js';
import { times } from '../page/scenes.js';

const ROW_HEIGHT = 36;
const theme = new ThemeData({ brightness: 'dark', fontFamily: FONT });
const columns = times(100, (index) => ({ label: `Column ${index}`, numeric: true }));
// The texts repeat every 500 rows, so that both sides measure the same ones and their caches fare alike.
const cellBuilder = (_, row, column) => new Text(`${((row % 500) * 7919 + column * 104_729) % 100_000}`);

function side(rowCount, firstRow) {
  async function start(host) {
    const verticalController = new ScrollController();
    const grid = new DataGrid({
      columns,
      rowCount,
      cellBuilder,
      verticalController,
      rowHeight: ROW_HEIGHT,
      pinnedColumnCount: 1,
    });
    const { app, show, redraw } = await startApp(host, true, () => new Theme({ data: theme, child: grid }));
    show();
    return {
      redraw,
      show({ offset }) {
        verticalController.jumpTo(firstRow * ROW_HEIGHT + offset);
        return app.renderFrame();
      },
    };
  }
  return { start };
}

export const duels = {
  'data-grid': {
    first: () => ({ offset: 0 }),
    // 40 px a frame, turning back before the thousand rows end.
    next: (_, __, frame) => ({ offset: 40 * (800 - Math.abs((frame % 1600) - 800)) }),
    sides: { thousand: side(1000, 0), million: side(1_000_000, 500_000) },
  },
};
