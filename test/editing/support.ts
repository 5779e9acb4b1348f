import { Align, Alignment, SizedBox, TextEditingController, TextStyle, type Widget } from 'stillframe';
import { MaterialApp, TextField, type TextFieldProps } from 'stillframe/material';
import type { WidgetTester } from 'stillframe/testing';
import { mount } from '../support/tester.js';

/** An app that shows `child` at the top left, 200 wide. */
export function screen(child: Widget): Widget {
  return new MaterialApp({
    home: new Align({ alignment: Alignment.topLeft, child: new SizedBox({ width: 200, child }) }),
  });
}

/** A tester that shows `child`, and fails the test if the app has reported an error. */
export function show(child: Widget): Promise<WidgetTester> {
  return mount(screen(child));
}

/** A focused field with no decoration, whose characters are 10 by 10. */
export async function editing(
  text: string,
  props: TextFieldProps = {},
): Promise<{ tester: WidgetTester; controller: TextEditingController; selected: () => number[] }> {
  const controller = new TextEditingController({ text });
  const style = new TextStyle({ fontSize: 10, height: 1, letterSpacing: 0 });
  const tester = await show(new TextField({ controller, style, decoration: null, autofocus: true, ...props }));
  await tester.pumpAndSettle();
  return { tester, controller, selected: () => [controller.selection.baseOffset, controller.selection.extentOffset] };
}
