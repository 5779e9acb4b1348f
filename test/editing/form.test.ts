import {
  Column,
  Form,
  FormField,
  type FormProps,
  type FormState,
  GlobalKey,
  Text,
  TextEditingController,
  type Widget,
} from 'stillframe';
import { TextFormField } from 'stillframe/material';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { screen, show } from './support.js';

const required = (value: string | null): string | null => (value ? null : 'Required');
const fields = find.byType(TextFormField);

function form(key: GlobalKey<FormState> | null, children: Widget[], props: Partial<FormProps> = {}): Widget {
  return new Form({ key, ...props, child: new Column({ children }) });
}

test('a form validates, saves and resets its fields', async () => {
  const key = new GlobalKey<FormState>();
  const saved: unknown[] = [];
  const onSaved = (value: unknown): number => saved.push(value);
  const tester = await show(
    form(key, [
      new TextFormField({ validator: required, onSaved }),
      new TextFormField({ initialValue: 'Oslo', onSaved }),
      new FormField<number>({ initialValue: 3, onSaved, builder: ({ value }) => new Text(`${value} nights`) }),
    ]),
  );
  expect(key.currentState?.validate()).toBe(false);
  await tester.pump();
  expect(tester.count(find.text('Required'))).toBe(1);

  await tester.enterText(fields.first, 'Ada');
  await tester.enterText(fields.last, 'Rome');
  expect(key.currentState?.validate()).toBe(true);
  key.currentState?.save();
  key.currentState?.reset();
  key.currentState?.save();
  await tester.pump();
  expect(saved).toEqual(['Ada', 'Rome', 3, '', 'Oslo', 3]);
  expect([tester.count(find.text('Oslo')), tester.count(find.text('Required'))]).toEqual([1, 0]);
});

test('a field validates by itself once it is edited, or once it is left', async () => {
  const tester = await show(
    form(null, [
      new TextFormField({ initialValue: 'a', validator: required, autovalidateMode: 'onUserInteraction' }),
      new TextFormField({ validator: required, autovalidateMode: 'onUnfocus' }),
    ]),
  );
  const errors = [];
  for (const step of [
    () => tester.enterText(fields.first, ''),
    () => tester.tap(fields.last),
    () => tester.tap(fields.first),
  ]) {
    await step();
    await tester.pump();
    errors.push(tester.count(find.text('Required')));
  }
  expect(errors).toEqual([1, 1, 2]);
});

test("a controller's text is the field's value, and a field that has left no longer counts", async () => {
  const key = new GlobalKey<FormState>();
  const controller = new TextEditingController();
  let changes = 0;
  const kept = new TextFormField({ controller, validator: required });
  const tester = await show(form(key, [kept, new TextFormField({ validator: required })]));
  await tester.pumpWidget(screen(form(key, [kept], { onChanged: () => changes++ })));
  controller.text = 'set';
  expect([key.currentState?.validate(), changes]).toEqual([true, 1]);
});
