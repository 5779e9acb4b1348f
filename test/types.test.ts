import { beforeAll, expect, test } from 'vitest';
import { typeErrors } from './support/type-errors.js';

const prelude = `import { Column, EdgeInsets, Padding, State, StatefulWidget, StatelessWidget, Text } from 'stillframe';
  class Badge extends StatelessWidget<{ count: number }> { build() { return new Text(\`\${this.props.count}\`); } }
  class Counter extends StatefulWidget<{ step: number }> { createState() { return new CounterState(); } }
  class CounterState extends State<Counter> { build() { return new Text(\`\${this.widget.props.step}\`); } }`;

/** Each has a `[right|wrong]` choice in its code, and the complaint that the wrong one gets. */
const mistakes: [name: string, code: string, complaint: RegExp][] = [
  ['a misspelt prop', `new Text('a', { [maxLines|maxLine]: 1 })`, /Did you mean to write 'maxLines'/],
  ['a misspelt prop of a widget of your own', `new Badge({ count: 1, [key|kye]: 'a' })`, /'kye' does not exist/],
  ['a missing prop', `new Padding({ [padding: EdgeInsets.all(8),|] child: null })`, /'padding' is missing/],
  ['missing props', `new Badge([{ count: 1 }|])`, /Expected 1 arguments/],
  ['a prop of the wrong type', `new Badge({ count: [1|'1'] })`, /'string' is not assignable to type 'number'/],
  ['a wrong enum string', `new Column({ mainAxisAlignment: '[center|centre]' })`, /Did you mean '"center"'/],
  ['a class in place of a child', `new Column({ children: Array.of([new Text('a')|Text]) })`, /typeof Text/],
  ['writing to props', `const { props } = new Badge({ count: 1 }); props.count [+|=] 2`, /read-only/],
  [
    'the wrong State for a widget',
    `class Other extends StatefulWidget<{ [step|label]: number }> { createState() { return new CounterState(); } }`,
    /'createState' in type 'Other' is not assignable/,
  ],
];

let errors: string[];
beforeAll(() => {
  errors = typeErrors(
    mistakes.flatMap(([name, code]) => [
      { page: `right ${name}`, code: prelude + code.replace(/\[(.*)\|(.*)\]/, '$1') },
      { page: `wrong ${name}`, code: prelude + code.replace(/\[(.*)\|(.*)\]/, '$2') },
    ]),
  );
});

test.each(mistakes)('%s does not compile', (name, _, complaint) => {
  const of = (page: string): string => errors.filter((error) => error.startsWith(`${page}:`)).join('\n');
  expect(of(`right ${name}`)).toBe('');
  expect(of(`wrong ${name}`)).toMatch(complaint);
});
