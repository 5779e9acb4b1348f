// Interfaces that never settle. They are run from a development bundle and from a production one.
import * as sf from 'stillframe';
import { find, WidgetTester } from 'stillframe/testing';

/** A box that calls `props.during` in each layout. */
class OnLayout extends sf.LeafRenderObjectWidget<{ during }> {
  createRenderObject() {
    return Object.assign(new RenderOnLayout(), this.props);
  }
  updateRenderObject(_, box) {
    Object.assign(box, this.props).markNeedsLayout();
  }
}

class RenderOnLayout extends sf.RenderBox {
  performLayout() {
    this.size = this.constraints.smallest;
    this.during(this);
  }
}

class Forever extends sf.StatelessWidget {
  build() {
    return new sf.Center({ child: new Forever() });
  }
}

class Branching extends sf.StatelessWidget {
  build() {
    return new sf.Stack({ children: [new Branching(), new Branching()] });
  }
}

const endlessLayout = () => new sf.LayoutBuilder({ builder: endlessLayout });
const tight = (child) => new sf.SizedBox({ width: 5, height: 5, child });
/** Gives `build` a function that calls `setState` above it. */
const marking = (build) => () => new sf.StatefulBuilder({ builder: (_, setState) => build(() => setState(() => {})) });

const loops = {
  itself: () => new Forever(),
  branching: () => new Branching(),
  layoutBuilder: endlessLayout,
  fromChild: marking((mark) => new sf.Builder({ builder: () => (mark(), new sf.SizedBox()) })),
  fromLayoutBuilder: marking((mark) => new sf.LayoutBuilder({ builder: () => (mark(), new sf.SizedBox()) })),
  fromLayout: marking((mark) => new OnLayout({ during: mark })),
  layouts() {
    const boxes = [];
    const rival = (i) => tight(new OnLayout({ during: (box) => ((boxes[i] = box), boxes[1 - i]?.markNeedsLayout()) }));
    return new sf.Row({ children: [rival(0), rival(1)] });
  },
  focus() {
    const nodes = [new sf.FocusNode(), new sf.FocusNode()];
    const greedy = (focusNode, i) => {
      focusNode.addListener(() => focusNode.hasFocus && nodes[1 - i].requestFocus());
      return new sf.Focus({ focusNode, autofocus: i === 0, child: tight() });
    };
    return new sf.Row({ children: nodes.map(greedy) });
  },
};

/** Shows a loop beside a counter, and says what was reported, whether the app came to rest, and whether it counts. */
export async function runLoop(name: keyof typeof loops) {
  const tester = await WidgetTester.create();
  let taps = 0;
  const counter = new sf.StatefulBuilder({
    builder: (_, setState) =>
      new sf.GestureDetector({ onTap: () => setState(() => taps++), child: new sf.Text(`taps ${taps}`) }),
  });
  const loop = new sf.SizedBox({ width: 200, height: 200, child: loops[name]() });
  await tester.pumpWidget(new sf.Column({ children: [loop, counter] }));
  for (let frame = 0; frame < 110 && tester.binding.hasScheduledFrame; frame++) await tester.pump(16);
  await tester.tap(find.text('taps 0'));
  await tester.pump();
  const result = {
    errors: tester.takeExceptions().map(({ message }) => message),
    rests: !tester.binding.hasScheduledFrame,
    counts: tester.count(find.text('taps 1')) === 1,
  };
  tester.dispose();
  return result;
}

/** A layout that reports each new width by `setState`, while something outside changes that width on every frame. */
export async function followForLong(frames: number) {
  const tester = await WidgetTester.create();
  let seen = 0;
  const show = (width) =>
    new sf.StatefulBuilder({
      builder: (_, setState) => {
        const during = ({ size }) => size.width !== seen && setState(() => (seen = size.width));
        const box = new sf.SizedBox({ width, height: 5, child: new OnLayout({ during }) });
        return new sf.Column({ children: [box, new sf.Text(`seen ${seen}`)] });
      },
    });
  for (let width = 1; width <= frames; width++) await tester.pumpWidget(show(width));
  await tester.pumpAndSettle();
  const result = { errors: tester.takeExceptions(), follows: tester.count(find.text(`seen ${frames}`)) === 1 };
  tester.dispose();
  return result;
}
