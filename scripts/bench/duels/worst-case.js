// Trees that one `build` makes whole and in which nothing can be skipped, so that all comparing is wasted.
import { Color, ColoredBox, Column, EdgeInsets, Padding, Row, SizedBox } from 'stillframe';
import { startApp } from '../contenders/stillframe/app.js';
import { times } from '../page/scenes.js';

// A colour is the cheapest thing to change, which leaves the comparison the largest share of the frame.
function leaf(seed) {
  const color = new Color(0xff000000 + ((seed * 0x3d5b29) % 0x1000000));
  return new SizedBox({ width: 30, height: 26, child: new ColoredBox({ color }) });
}

function duel(content) {
  const side = (constEqual) => ({ start: (host) => startApp(host, constEqual, content) });
  return {
    alike: true,
    first: () => ({ frame: 0 }),
    next: (_, __, frame) => ({ frame }),
    sides: { identity: side(false), automatic: side(true) },
  };
}

export const duels = {
  'deep-chain': duel(({ frame }) => {
    let child = leaf(frame);
    for (let depth = 0; depth < 500; depth++) child = new Padding({ padding: EdgeInsets.only({ left: 1 }), child });
    return child;
  }),

  'wide-tree': duel(({ frame }) => {
    const line = (y) => new Row({ children: times(40, (x) => leaf(frame + 40 * y + x)) });
    return new Column({ children: times(25, line) });
  }),
};
