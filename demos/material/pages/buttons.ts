import { Icon, Text, type Widget } from 'stillframe';
import {
  Colors,
  ElevatedButton,
  FilledButton,
  FloatingActionButton,
  IconButton,
  Icons,
  OutlinedButton,
  TextButton,
} from 'stillframe/material';
import { example, examples, held } from './examples.js';

const press = (): void => {};

function labelled(onPressed: (() => void) | null): Widget[] {
  return [
    new ElevatedButton({ onPressed, child: new Text('Elevated') }),
    new FilledButton({ onPressed, child: new Text('Filled') }),
    FilledButton.tonal({ onPressed, child: new Text('Tonal') }),
    new OutlinedButton({ onPressed, child: new Text('Outlined') }),
    new TextButton({ onPressed, child: new Text('Text') }),
  ];
}

const iconButtons: (typeof IconButton.filled)[] = [
  (props) => new IconButton(props),
  IconButton.filled,
  IconButton.filledTonal,
  IconButton.outlined,
];

export function buttonsPage(): Widget {
  const onPressed = press;
  return examples(
    example('Buttons', ...labelled(press)),
    example('Disabled', ...labelled(null)),
    example(
      'With icons',
      ElevatedButton.icon({ onPressed, icon: new Icon(Icons.add), label: new Text('Add') }),
      FilledButton.icon({ onPressed, icon: new Icon(Icons.send), label: new Text('Send') }),
      FilledButton.tonalIcon({ onPressed, icon: new Icon(Icons.download), label: new Text('Download') }),
      OutlinedButton.icon({
        onPressed,
        icon: new Icon(Icons.arrow_forward),
        iconAlignment: 'end',
        label: new Text('Next'),
      }),
      TextButton.icon({ onPressed, icon: new Icon(Icons.edit), label: new Text('Edit') }),
      FilledButton.icon({
        onPressed,
        style: FilledButton.styleFrom({ backgroundColor: Colors.red.shade700, foregroundColor: 'white' }),
        icon: new Icon(Icons.delete),
        label: new Text('Delete'),
      }),
    ),
    example(
      'Icon buttons',
      ...iconButtons.map((make) => make({ onPressed, tooltip: 'Settings', icon: new Icon(Icons.settings) })),
      ...iconButtons.map((make, i) =>
        held(i === 3, (isSelected, set) =>
          make({
            isSelected,
            onPressed: () => set(!isSelected),
            tooltip: 'Favourite',
            icon: new Icon(Icons.favorite_border),
            selectedIcon: new Icon(Icons.favorite),
          }),
        ),
      ),
      ...iconButtons.map((make) => make({ tooltip: 'Share', icon: new Icon(Icons.share) })),
    ),
    example(
      'Floating action buttons',
      FloatingActionButton.small({ onPressed, tooltip: 'Add', child: new Icon(Icons.add) }),
      new FloatingActionButton({ onPressed, tooltip: 'Add', child: new Icon(Icons.add) }),
      FloatingActionButton.extended({ onPressed, icon: new Icon(Icons.edit), label: new Text('Compose') }),
      FloatingActionButton.large({ onPressed, tooltip: 'Add', child: new Icon(Icons.add) }),
    ),
  );
}
