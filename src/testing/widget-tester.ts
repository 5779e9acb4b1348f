import { FrameworkError } from '../foundation/errors.js';
import type { WidgetsBinding } from '../framework/binding.js';
import type { Element } from '../framework/element.js';
import type { State } from '../framework/state.js';
import type { Widget } from '../framework/widget.js';
import type { GestureBinding } from '../gestures/binding.js';
import { loadYoga } from '../layout/yoga.js';
import { Offset } from '../painting/offset.js';
import { Rect } from '../painting/rect.js';
import { Size } from '../painting/size.js';
import { RenderBox } from '../rendering/render-box.js';
import type { RenderObject } from '../rendering/render-object.js';
import type { SemanticsNode } from '../rendering/semantics/node.js';
import type { SemanticsAction } from '../rendering/semantics/properties.js';
import { emptyFrameStats, type FrameStats } from '../scheduler/frame-stats.js';
import { MediaQueryData } from '../widgets/ambient/media-query-data.js';
import { EditableText } from '../widgets/editing/editable-text.js';
import type { EditableTextState } from '../widgets/editing/editable-text-state.js';
import { Shell } from '../widgets/shell.js';
import { FakeClock, settlePromises } from './fake-clock.js';
import { find, type Finder } from './finders.js';
import { InputDriver } from './input-driver.js';
import { SemanticsSnapshot } from './semantics.js';
import { TestFonts } from './test-fonts.js';
import { TestGamepad } from './test-gamepad.js';
import { TestImages } from './test-images.js';
import { TestTextInput } from './test-text-input.js';

/** The options of `WidgetTester.create`. */
export interface WidgetTesterOptions {
  /** The width of the surface; 800 by default. */
  width?: number;
  /** The height of the surface; 600 by default. */
  height?: number;
  /** `false` skips only identical widgets. */
  constEqual?: boolean;
  /** `true` also builds a sample of what was skipped, and warns on the console of a widget whose result differs. */
  audit?: boolean;
}

const SETTLE_LIMIT_MS = 10 * 60 * 1000;

/** Runs widgets in plain Node, on a fake clock, through the same build, layout and paint code as in a browser. */
export class WidgetTester extends InputDriver {
  /** A tester with an empty surface. Dispose it when the test is over. */
  static async create(options: WidgetTesterOptions = {}): Promise<WidgetTester> {
    await loadYoga();
    return new WidgetTester(options);
  }

  /** What the last frame did. */
  lastFrame: FrameStats = emptyFrameStats();
  /** Answers the app's requests for images. */
  readonly images: TestImages = new TestImages();
  /** Stands in for the on-screen keyboard and the clipboard. */
  readonly testTextInput: TestTextInput = new TestTextInput(() => this.binding.scheduler);
  /** Stands in for a gamepad. */
  readonly gamepad: TestGamepad = new TestGamepad();
  /** The app's binding. */
  readonly binding: WidgetsBinding;
  /** @internal */
  protected readonly gestures: GestureBinding;
  private readonly shell: Shell;
  private readonly clock = new FakeClock();
  private readonly errors: Error[] = [];

  private constructor({ width = 800, height = 600, constEqual = true, audit = false }: WidgetTesterOptions) {
    super();
    this.shell = new Shell({
      clock: this.clock,
      platform: { fonts: new TestFonts(), images: this.images, gamepads: this.gamepad, textInput: this.testTextInput },
      output: null,
      constEqual,
      audit,
      onError: (error) => this.errors.push(error),
      present: () => this.binding.scene.damage.clear(),
    });
    this.binding = this.shell.binding;
    this.gestures = this.binding.pipeline.gestures;
    this.resize(width, height);
  }

  /** Whether anything is waiting for a frame. */
  get hasScheduledFrame(): boolean {
    return this.binding.hasScheduledFrame;
  }

  /** Makes `widget` the root, and runs a frame. The root gets tight constraints. */
  async pumpWidget(widget: Widget, ms = 0): Promise<void> {
    this.shell.setWidget(widget);
    await this.pump(ms);
  }

  /** Moves the clock by `ms`, and runs a frame if one has been asked for. */
  async pump(ms = 0): Promise<void> {
    const { scheduler } = this.binding;
    await settlePromises();
    await this.clock.advance(ms);
    if (scheduler.hasScheduledFrame) this.lastFrame = scheduler.runFrame();
    await settlePromises();
  }

  /** Pumps in steps of `ms` until no frame is asked for. Returns how many steps that took. */
  async pumpAndSettle(ms = 100): Promise<number> {
    let steps = 0;
    do {
      if (++steps * Math.max(ms, 1) > SETTLE_LIMIT_MS) {
        throw new FrameworkError({
          summary: 'pumpAndSettle timed out: frames were still being asked for after ten minutes of the fake clock.',
          hint: 'An animation that repeats never settles. Use pump(ms) instead.',
        });
      }
      await this.pump(ms);
    } while (this.hasScheduledFrame);
    return steps;
  }

  /** Builds, lays out and paints everything again, as after a change of code, and runs that frame. State is kept. */
  async reassemble(): Promise<void> {
    this.binding.reassemble();
    await this.pump();
  }

  /** Changes the size of the surface, from the next frame on. */
  resize(width: number, height: number): void {
    this.shell.setMedia((this.shell.media ?? new MediaQueryData()).copyWith({ size: new Size(width, height) }));
  }

  /** The first error reported since the last call, or `null`. It clears them all. */
  takeException(): Error | null {
    return this.takeExceptions()[0] ?? null;
  }

  /** All the errors reported since the last call. It clears them. */
  takeExceptions(): Error[] {
    return this.errors.splice(0);
  }

  /** How many widgets `finder` finds. */
  count(finder: Finder): number {
    return this.elementList(finder).length;
  }

  /** The elements of all that `finder` finds. */
  elementList(finder: Finder): Element[] {
    return finder.evaluate(this.binding.root);
  }

  /** The element of the one widget that `finder` finds. */
  element(finder: Finder): Element {
    const found = this.elementList(finder);
    if (found.length === 1) return found[0];
    throw new FrameworkError({
      summary: `Expected one widget with ${String(finder)}, and found ${found.length}.`,
      hint:
        found.length > 1
          ? 'Choose one with .first, .last or .at(index).'
          : 'Pump a frame first, or pass { skipOffstage: false }.',
    });
  }

  /** All the widgets that `finder` finds. */
  widgetList<W extends Widget>(finder: Finder<W>): W[] {
    return this.elementList(finder).map(({ widget }) => widget as W);
  }

  /** The one widget that `finder` finds. */
  widget<W extends Widget>(finder: Finder<W>): W {
    return this.element(finder).widget as W;
  }

  /** The state of the one widget that `finder` finds. */
  state<S extends State = State>(finder: Finder): S {
    const { ownState, widget } = this.element(finder);
    if (ownState !== null) return ownState as S;
    throw new FrameworkError({ summary: `${widget.toStringShort()} has no state, as it is not a StatefulWidget.` });
  }

  /** The nearest render object at or below the one widget that `finder` finds. */
  renderObject<R extends RenderObject = RenderObject>(finder: Finder): R {
    const { renderObject, widget } = this.element(finder);
    if (renderObject !== null) return renderObject as R;
    throw new FrameworkError({ summary: `${widget.toStringShort()} has no render object.` });
  }

  /** The size of a widget, before any transform. */
  getSize(finder: Finder): Size {
    return this.boxOf(finder).size;
  }

  /** The rectangle between a widget's top left and bottom right corners, in root coordinates. */
  getRect(finder: Finder): Rect {
    return Rect.fromPoints(this.getTopLeft(finder), this.getBottomRight(finder));
  }

  /** A widget's top left corner, in root coordinates. */
  getTopLeft(finder: Finder): Offset {
    return this.pointOf(finder, 0, 0);
  }

  /** A widget's top right corner, in root coordinates. */
  getTopRight(finder: Finder): Offset {
    return this.pointOf(finder, 1, 0);
  }

  /** A widget's bottom left corner, in root coordinates. */
  getBottomLeft(finder: Finder): Offset {
    return this.pointOf(finder, 0, 1);
  }

  /** A widget's bottom right corner, in root coordinates. */
  getBottomRight(finder: Finder): Offset {
    return this.pointOf(finder, 1, 1);
  }

  /** A widget's centre, in root coordinates. */
  getCenter(finder: Finder): Offset {
    return this.pointOf(finder, 0.5, 0.5);
  }

  /** Focuses the one text field at or below what `finder` finds, and runs a frame. */
  async showKeyboard(finder: Finder): Promise<void> {
    this.state<EditableTextState>(fieldIn(finder)).requestKeyboard();
    await this.pump();
  }

  /** Focuses a text field and replaces its text, as if that had been typed. A field that is disabled stays as it is. */
  async enterText(finder: Finder, text: string): Promise<void> {
    await this.showKeyboard(finder);
    if (this.widget(fieldIn(finder)).props.focusNode.hasFocus) this.testTextInput.enterText(text);
    await settlePromises();
  }

  /** What a screen reader is told of the one widget that `finder` finds; with no finder, the root of all nodes. */
  getSemantics(finder?: Finder): SemanticsNode {
    const semantics = new SemanticsSnapshot(this.binding);
    return finder ? semantics.nodeFor(this.element(finder)) : semantics.owner.root;
  }

  /** Acts on a widget as a screen reader does. Returns whether it took the action. */
  performSemanticsAction(finder: Finder, action: SemanticsAction): boolean {
    return new SemanticsSnapshot(this.binding).owner.perform(this.getSemantics(finder), action);
  }

  /** Disposes the tree. Calling it again does nothing. */
  dispose(): void {
    this.shell.dispose();
  }

  private boxOf(finder: Finder): RenderBox {
    const box = this.renderObject(finder);
    if (box instanceof RenderBox) return box;
    throw new FrameworkError({
      summary: `The widget with ${String(finder)} is a ${box.protocol}, which has no rectangle.`,
    });
  }

  private pointOf(finder: Finder, across: number, down: number): Offset {
    const box = this.boxOf(finder);
    return box.localToGlobal(new Offset(box.size.width * across, box.size.height * down));
  }
}

function fieldIn(finder: Finder): Finder<EditableText> {
  return find.descendant({ of: finder, matching: find.byType(EditableText), matchRoot: true });
}
