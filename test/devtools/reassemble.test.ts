import {
  Column,
  CustomPaint,
  CustomPainter,
  Expanded,
  LayoutBuilder,
  ListView,
  Memo,
  RepaintBoundary,
  State,
  StatefulWidget,
  Text,
  type Widget,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { createTester } from './support.js';

test('reassemble builds and paints everything again, and keeps state', async () => {
  let version = 'old';
  const log: string[] = [];
  const label = (): Widget => new Text(version);
  class Keeper extends StatefulWidget {
    createState(): State<Keeper> {
      log.push('createState');
      return new KeeperState();
    }
  }
  class KeeperState extends State<Keeper> {
    override reassemble(): void {
      log.push('reassemble');
    }
    build(): Widget {
      log.push('build');
      return label();
    }
  }
  class Painter extends CustomPainter {
    paint(): void {
      log.push('paint');
    }
    shouldRepaint(): boolean {
      return false;
    }
  }
  const tester = await createTester();
  const children = [
    new RepaintBoundary({ child: new CustomPaint({ painter: new Painter(), child: new Keeper() }) }),
    new Memo({ deps: [], builder: label }),
    new LayoutBuilder({ builder: label }),
    new Expanded({ child: ListView.builder({ itemCount: 2, itemBuilder: label }) }),
  ];
  await tester.pumpWidget(new Column({ children }));
  log.length = 0;

  version = 'new';
  await tester.reassemble();

  expect(tester.count(find.text('new'))).toBe(5);
  expect(log).toEqual(['reassemble', 'build', 'paint']);
  expect(tester.lastFrame.layersReused).toBe(0);
});
