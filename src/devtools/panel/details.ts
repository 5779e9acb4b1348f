import { describeValue } from '../../foundation/diagnostics.js';
import type { Element } from '../../framework/element.js';
import { isWidget } from '../../framework/widget.js';
import { RenderBox } from '../../rendering/render-box.js';
import type { Profile } from '../profile.js';
import { isOwn, nameOf } from '../record/names.js';
import type { Reason } from '../record/reason.js';
import { byBlame, count, describeCost } from '../record/report.js';
import { shorten } from '../record/spans.js';
import type { Dock } from './dock.js';

/** The builds of one element since the inspector was opened. */
export interface History {
  count: number;
  wasted: number;
  reasons: readonly Reason[];
}

/** This many of the library's widgets are shown above the selected one. */
const NEAREST = 4;
const LISTED = 12;

/** Buttons for the ancestors of `selected`, itself and its children, outermost first. */
export function describePlace(dock: Dock, selected: Element, onSelect: (element: Element) => void): Node[] {
  const link = (element: Element): HTMLElement => {
    const button = dock.button(nameOf(element.widget), () => onSelect(element));
    button.ariaPressed = String(element === selected);
    if (!isOwn(element.widget)) button.className = 'muted';
    return button;
  };
  const path: Element[] = [];
  for (let element = selected; element.parent !== null && !element.isAppSlot; element = element.parent) {
    if (path.length <= NEAREST || isOwn(element.widget)) path.unshift(element);
  }
  const children: Element[] = [];
  selected.visitChildren((child) => children.push(child));
  const more = children.length > LISTED && dock.make('span', 'muted', `and ${children.length - LISTED} more`);
  const nodes = [dock.make('h3', '', 'Place in the tree'), dock.make('div', 'path', ...path.map(link))];
  if (children.length === 0) return nodes;
  const links = children.slice(0, LISTED).map(link);
  return [...nodes, dock.make('h3', '', 'Children'), dock.make('div', 'path', ...links, more)];
}

/** The last rebuild, layout, props and state of an element. */
export function describeElement(dock: Dock, element: Element, histories: WeakMap<Element, History>): Node[] {
  if (!element.isActive) return [dock.make('p', 'muted', `This ${nameOf(element.widget)} has left the tree.`)];
  const { widget, ownState, renderObject } = element;
  // What is pointed at is often a library widget, and what is to blame the widget that built it.
  let author: Element | null = element;
  while (author !== null && !isOwn(author.widget)) author = author.parent;
  const explained = author?.parent && author !== element ? [element, author] : [element];
  const layout: [string, string][] = [['constraints', describeValue(renderObject?.constraints)]];
  if (renderObject instanceof RenderBox && renderObject.hasSize) layout.unshift(['size', String(renderObject.size)]);
  const tables = { Layout: layout, Props: membersOf(widget.props), State: membersOf(ownState ?? {}) };
  return [
    ...explained.flatMap((each) => describeHistory(dock, each, histories.get(each))),
    ...Object.entries(tables).flatMap(([title, rows]) =>
      rows.length > 0 ? [dock.make('h3', '', title), dock.table(rows)] : [],
    ),
  ];
}

function describeHistory(dock: Dock, { widget }: Element, history: History | undefined): Node[] {
  const tally = history && `${count(history.count, 'build')} seen, ${history.wasted} wasted`;
  return [
    dock.make('h3', '', `Last rebuild of ${nameOf(widget)}`),
    ...(history?.reasons ?? []).map(({ sentence, kind }) => dock.sentence(sentence, kind === 'fault')),
    dock.make('p', 'muted', tally ?? 'None since the inspector was opened.'),
  ];
}

/** The widgets to blame in a recording. */
export function describeRecording(dock: Dock, profile: Profile): Node[] {
  const save = dock.button('Save trace', () => saveTrace(dock, profile));
  const title = `${count(profile.frames.length + profile.droppedFrames, 'frame')} recorded`;
  const entries = byBlame(profile.rebuilds)
    .slice(0, LISTED)
    .map((summary) => {
      const { widget, reasons, faults, where } = summary;
      const head = dock.make('div', '', dock.make('b', '', widget), dock.make('span', 'muted', describeCost(summary)));
      const sentences = reasons.slice(0, 2).map((reason) => dock.sentence(reason, faults.includes(reason)));
      const entry = dock.make('div', 'entry', head, ...sentences);
      entry.title = where;
      return entry;
    });
  const none = dock.make('p', 'muted', 'Nothing was built. Use the app while it records.');
  return [dock.make('header', '', dock.make('h2', '', title), save), ...(entries.length > 0 ? entries : [none])];
}

function saveTrace(dock: Dock, profile: Profile): void {
  const link = dock.make('a');
  link.href = URL.createObjectURL(new Blob([JSON.stringify(profile.toChromeTrace())], { type: 'application/json' }));
  link.download = 'stillframe-trace.json';
  link.click();
  URL.revokeObjectURL(link.href);
}

function membersOf(object: object): [string, string][] {
  return Object.entries(object)
    .filter(([name, value]) => value != null && name !== '_element')
    .map(([name, value]) => [name, describeMember(value)]);
}

function describeMember(value: unknown): string {
  if (isWidget(value)) return nameOf(value);
  if (!Array.isArray(value)) return shorten(describeValue(value));
  if (value.some(isWidget)) return count(value.filter(isWidget).length, 'widget');
  return `${count(value.length, 'item')}: ${shorten(describeValue(value.slice(0, 7), 1))}`;
}
