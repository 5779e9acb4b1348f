import { Center, SizedBox, StatelessWidget } from 'stillframe';
import { expect, test } from 'vitest';
import { sections } from '../../demos/gallery/sections.js';
import { createTester } from '../support/tester.js';

const NEEDS_A_CANVAS = /Image|Pixel art/;
const samples = sections
  .flatMap((section) => section.samples.map((sample) => [`${section.title}: ${sample.title}`, sample]))
  .filter(([title]) => !NEEDS_A_CANVAS.test(title));

test.each(samples)('no widget keeps a const-equal parent from being skipped in %s', async (_, sample) => {
  class Panel extends StatelessWidget {
    build() {
      return new Center({
        child: new SizedBox({ width: 240, height: 150, child: new Center({ child: sample.build() }) }),
      });
    }
  }
  const tester = await createTester();
  await tester.pumpWidget(new Panel());
  await tester.pump();
  await tester.pumpWidget(new Panel());
  // The square test font is wider than the one that the samples were laid out for.
  tester.takeExceptions();
  expect(tester.lastFrame.skippedEqual).toBe(1);
  expect(tester.lastFrame.built).toBe(0);
});
