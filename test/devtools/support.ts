import { SizedBox, StatelessWidget, type Widget } from 'stillframe';
import { type Profile, type ProfileOptions, type RebuildSummary, startProfile } from 'stillframe/devtools';
import { createTester } from '../support/tester.js';

export { createTester };

/** Takes any props, and shows none of them. */
export class Blank extends StatelessWidget<Record<string, unknown>> {
  build(): Widget {
    return new SizedBox({ width: 10, height: 10 });
  }
}

/** Shows `make(0)`, then records while `make(1)` up to `make(frames)` take its place. */
export async function profileOf(
  make: (frame: number) => Widget,
  frames = 1,
  options?: ProfileOptions,
): Promise<Profile> {
  const tester = await createTester();
  await tester.pumpWidget(make(0));
  const recording = startProfile(tester, options);
  for (let frame = 1; frame <= frames; frame++) await tester.pumpWidget(make(frame));
  return recording.stop();
}

export function rebuildsOf(profile: Profile, name: string): RebuildSummary | undefined {
  return profile.rebuilds.find(({ widget }) => widget === name);
}
