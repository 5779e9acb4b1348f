import { Widget } from 'stillframe';
import * as material from 'stillframe/material';
import { expect, test } from 'vitest';
import { createTester } from '../support/tester.js';
import { screen } from './support.js';

const ABSTRACT: unknown[] = [material.ButtonStyleButton, material.PopupMenuEntry];
const components = Object.entries(material as Record<string, unknown>).filter(
  ([, value]) => typeof value === 'function' && value.prototype instanceof Widget && !ABSTRACT.includes(value),
) as [string, new () => Widget][];

test('a component with no props shows, or says what it lacks', async () => {
  const tester = await createTester();
  const unclear: string[] = [];
  for (const [name, Component] of components) {
    const errors: unknown[] = [];
    try {
      await tester.pumpWidget(screen({ body: new Component() }));
    } catch (error) {
      errors.push(error);
    }
    errors.push(...tester.takeExceptions());
    unclear.push(...errors.filter((error) => error instanceof TypeError).map((error) => `${name}: ${error.message}`));
  }
  expect(components.length).toBeGreaterThan(80);
  expect(unclear).toEqual([]);
});

test.each([
  ['DataGrid was given no `cellBuilder`', () => new material.DataGrid({ columns: [], rowCount: 1 } as never)],
  ['PopupMenuButton was given no `itemBuilder`', () => new material.PopupMenuButton({} as never)],
  ['SnackBarAction was given no `onPressed`', () => new material.SnackBarAction({ label: 'Undo' } as never)],
  ['DataRow was given no `cells`', () => new material.DataRow({} as never)],
  ['MaterialPageRoute was given no `builder`', () => new material.MaterialPageRoute({} as never)],
  ['showDialog was given no `context`', () => material.showDialog({} as never)],
  ['showMenu was given no `context`', () => material.showMenu({} as never)],
])('%s', (message, make) => {
  expect(make).toThrow(message);
});
