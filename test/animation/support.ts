import {
  Align,
  Alignment,
  AnimationController,
  type AnimationControllerProps,
  ColoredBox,
  SizedBox,
  State,
  StatefulWidget,
  ValueKey,
  type Widget,
} from 'stillframe';
import { find, type WidgetTester } from 'stillframe/testing';
import { createTester } from '../support/tester.js';

export { createTester };

interface ClockworkProps {
  options: Omit<AnimationControllerProps, 'vsync'>;
  builder?: (controller: AnimationController) => Widget;
}

class Clockwork extends StatefulWidget<ClockworkProps> {
  createState(): ClockworkState {
    return new ClockworkState();
  }
}

class ClockworkState extends State<Clockwork> {
  controller!: AnimationController;

  initState(): void {
    super.initState();
    this.controller = new AnimationController({ vsync: this, ...this.widget.props.options });
  }

  dispose(): void {
    this.controller.dispose();
    super.dispose();
  }

  build(): Widget {
    return this.widget.props.builder?.(this.controller) ?? new SizedBox();
  }
}

/** A tester that shows what `builder` makes of a new controller. */
export async function mountController(
  options: ClockworkProps['options'],
  builder?: ClockworkProps['builder'],
): Promise<{ tester: WidgetTester; controller: AnimationController }> {
  const tester = await createTester();
  await tester.pumpWidget(new Clockwork({ options, builder }));
  return { tester, controller: tester.state<ClockworkState>(find.byType(Clockwork)).controller };
}

/** Draws the first frame of whatever has just been started, then one `ms` later. */
export async function runFor(tester: WidgetTester, ms: number): Promise<void> {
  await tester.pump();
  await tester.pump(ms);
}

export const topLeft = (child: Widget): Widget => new Align({ alignment: Alignment.topLeft, child });

export const box = (key: string, width: number, height: number): Widget =>
  new SizedBox({ key, width, height, child: new ColoredBox({ color: '#2266cc' }) });

/** Left, top, width and height of the widget with that key, to a hundredth of a pixel. */
export function rectOf(tester: WidgetTester, key: string): number[] {
  const { left, top, width, height } = tester.getRect(find.byKey(new ValueKey(key)));
  return [left, top, width, height].map((value) => Math.round(value * 100) / 100 + 0);
}

export const shown = (tester: WidgetTester, ...texts: string[]): string[] =>
  texts.filter((text) => tester.count(find.text(text)) > 0);
