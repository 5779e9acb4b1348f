import type { WidgetsBinding } from '../../framework/binding.js';
import type { Element } from '../../framework/element.js';
import type { App } from '../../host/app.js';
import { Rect } from '../../painting/rect.js';
import { type ProfileRecording, startProfile } from '../profile.js';
import type { Build } from '../record/build.js';
import { type FrameReport, Monitor } from '../record/monitor.js';
import { isOwn, nameOf } from '../record/names.js';
import { describeElement, describePlace, describeRecording, type History } from './details.js';
import type { Dock } from './dock.js';
import { boundsOf, elementAt } from './geometry.js';
import { Marks } from './marks.js';
import { Refresher } from './refresher.js';
import { COLORS } from './styles.js';

const SWITCHES = {
  boxes: 'Outline layout boxes',
  rebuilds: 'Flash rebuilt widgets',
  repaints: 'Flash repainted regions',
  log: 'Log each rebuild',
};

const HELP = 'Pick a widget to see why it was built. Or record for a moment, to see which widgets are to blame.';

/** The inspector. While it is open the app's builds are watched, which costs a little for each. */
export class Inspector {
  readonly panel: HTMLElement;
  private readonly marks: Marks;
  private readonly switches: Record<keyof typeof SWITCHES, HTMLInputElement>;
  private readonly pickButton: HTMLButtonElement;
  private readonly recordButton: HTMLButtonElement;
  // Apart, so that a refresh does not take a button away in the middle of a click.
  private readonly place: HTMLElement;
  private readonly details: HTMLElement;
  private readonly refresher = new Refresher(() => this.showDetails());
  private histories = new WeakMap<Element, History>();
  private recording: ProfileRecording | null = null;
  private whileShown: AbortController | null = null;

  constructor(
    private readonly dock: Dock,
    private readonly app: App,
    private readonly binding: WidgetsBinding,
  ) {
    const marks = (this.marks = new Marks(dock, app, binding));
    const input = (): HTMLInputElement => Object.assign(dock.make('input'), { type: 'checkbox' });
    this.switches = { boxes: input(), rebuilds: input(), repaints: input(), log: input() };
    const labels = Object.entries(this.switches).map(([name, box]) =>
      dock.make('label', '', box, SWITCHES[name as keyof typeof SWITCHES]),
    );
    this.switches.boxes.addEventListener('change', () => this.followSwitches());
    this.pickButton = dock.button('Pick', () => this.setPicking(!marks.isPicking));
    this.recordButton = dock.button('Record', () => this.setRecording(this.recording === null));
    this.place = dock.make('div');
    this.details = dock.make('div');
    const content = [dock.make('div', 'switches', ...labels), this.place, this.details];
    this.panel = dock.panel('Inspector', [this.pickButton, this.recordButton], () => this.show(false), ...content);
    this.panel.className = 'long';

    marks.canvas.addEventListener('pointermove', (event) => this.pickAt(event));
    marks.canvas.addEventListener('click', (event) => {
      this.pickAt(event);
      this.setPicking(false);
    });
  }

  show(isShown: boolean): void {
    if (isShown === !this.panel.hidden) return;
    this.panel.hidden = !isShown;
    this.whileShown?.abort();
    this.setRecording(false);
    this.setPicking(false);
    this.refresher.cancel();
    this.marks.clear();
    this.showMessage(HELP);
    if (!isShown) return;

    this.histories = new WeakMap();
    const { signal } = (this.whileShown = new AbortController());
    const unwatch = this.binding.service(Monitor).watch({
      detail: 'builds',
      willPresent: () => this.flashDamage(),
      onFrame: (report) => this.takeFrame(report),
    });
    signal.addEventListener('abort', unwatch);
    const { window } = this.dock;
    for (const type of ['scroll', 'resize'])
      window.addEventListener(type, this.marks.invalidate, { signal, capture: true });
    window.addEventListener('keydown', this.onKey, { signal, capture: true });
    this.followSwitches();
  }

  private readonly onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !this.marks.isPicking) return;
    event.stopImmediatePropagation();
    this.setPicking(false);
  };

  private followSwitches(): void {
    this.marks.outlinesBoxes = this.switches.boxes.checked;
    this.marks.invalidate();
  }

  private setPicking(isPicking: boolean): void {
    this.marks.isPicking = isPicking;
    this.pickButton.ariaPressed = String(isPicking);
    if (isPicking) this.showMessage('Point at a widget, and click to keep it.');
  }

  private setRecording(isRecording: boolean): void {
    const profile = this.recording?.stop();
    this.recording = isRecording ? startProfile(this.app) : null;
    this.recordButton.textContent = isRecording ? 'Stop' : 'Record';
    this.recordButton.ariaPressed = String(isRecording);
    this.setPicking(false);
    this.showMessage('Recording. Do what is slow, then stop.');
    if (profile) this.details.replaceChildren(...describeRecording(this.dock, profile));
  }

  private showMessage(text: string): void {
    this.marks.selected = null;
    this.place.replaceChildren();
    this.details.replaceChildren(this.dock.make('p', 'muted', text));
  }

  private pickAt(event: MouseEvent): void {
    const element = elementAt(this.binding.pipeline.view, this.marks.toApp(event));
    if (element !== null && element !== this.marks.selected) this.select(element);
  }

  private readonly select = (element: Element): void => {
    this.marks.selected = element;
    this.marks.invalidate();
    this.place.replaceChildren(...describePlace(this.dock, element, this.select));
    this.showDetails();
  };

  private showDetails(): void {
    const { selected } = this.marks;
    if (selected) this.details.replaceChildren(...describeElement(this.dock, selected, this.histories));
  }

  private flashDamage(): void {
    if (!this.switches.repaints.checked) return;
    const { damage } = this.binding.scene;
    const scale = this.binding.pipeline.view.size.width / damage.surface.right;
    for (const { left, top, right, bottom } of damage.rects) {
      const bounds = Rect.fromLTRB(left * scale, top * scale, right * scale, bottom * scale);
      this.marks.flash(String(bounds), bounds, COLORS.paint, true);
    }
  }

  private takeFrame({ builds }: FrameReport): void {
    const { histories, marks, switches } = this;
    for (const { element, reasons, wasted } of builds) {
      const history = histories.get(element) ?? { count: 0, wasted: 0, reasons };
      histories.set(element, { count: history.count + 1, wasted: history.wasted + Number(wasted), reasons });
    }
    if (switches.rebuilds.checked) {
      for (const { element, wasted } of builds.filter(isNotable))
        marks.flash(element, boundsOf(element), wasted ? COLORS.fault : COLORS.render, false);
    }
    if (switches.log.checked && builds.length > 0) console.log(builds.map(describeBuild).join('\n'));
    marks.invalidate();
    if (marks.selected) this.refresher.request();
  }
}

/** Whether it is of a widget of the app's own, or of one that its parent did not bring about. */
function isNotable({ widget, note, isFirst }: Build): boolean {
  return isOwn(widget) || (!isFirst && !note?.old);
}

function describeBuild({ widget, wasted, reasons }: Build): string {
  return `${nameOf(widget)}${wasted ? ' (wasted)' : ''}: ${reasons.map(({ sentence }) => sentence).join(' ')}`;
}
