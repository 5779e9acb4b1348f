import { Column, Icon, SizedBox, Text, type Widget, WidgetStateProperty, Wrap } from 'stillframe';
import {
  ActionChip,
  Checkbox,
  CheckboxListTile,
  Chip,
  ChoiceChip,
  FilterChip,
  Icons,
  InputChip,
  Radio,
  RadioListTile,
  Slider,
  Switch,
  SwitchListTile,
} from 'stillframe/material';
import { example, examples, held } from './examples.js';

const SIZES = ['Small', 'Medium', 'Large'];
const thumbIcon = WidgetStateProperty.fromMap({ selected: new Icon(Icons.check), any: new Icon(Icons.close) });
const narrow = (child: Widget): Widget => new SizedBox({ width: 300, child });

function toggles(): Widget[] {
  return [
    held<boolean>(true, (value, onChanged) => new Checkbox({ value, onChanged, semanticLabel: 'Ticked' })),
    held<boolean>(false, (value, onChanged) => new Checkbox({ value, onChanged, semanticLabel: 'Empty' })),
    held<boolean | null>(
      null,
      (value, onChanged) => new Checkbox({ value, onChanged, tristate: true, semanticLabel: 'Mixed' }),
    ),
    held<boolean>(
      true,
      (value, onChanged) => new Checkbox({ value, onChanged, isError: true, semanticLabel: 'Wrong' }),
    ),
    new Checkbox({ value: true, semanticLabel: 'Disabled' }),
    held(
      'Small',
      (groupValue, onChanged) =>
        new Wrap({ children: SIZES.map((value) => new Radio({ value, groupValue, onChanged, semanticLabel: value })) }),
    ),
    new Radio({ value: 1, groupValue: 1, semanticLabel: 'Disabled' }),
    held<boolean>(true, (value, onChanged) => new Switch({ value, onChanged, semanticLabel: 'On' })),
    held<boolean>(false, (value, onChanged) => new Switch({ value, onChanged, semanticLabel: 'Off' })),
    held<boolean>(true, (value, onChanged) => new Switch({ value, onChanged, thumbIcon, semanticLabel: 'With icons' })),
    new Switch({ value: true, semanticLabel: 'Disabled, on' }),
    new Switch({ value: false, semanticLabel: 'Disabled, off' }),
  ];
}

function tiles(): Widget[] {
  const sync = held<boolean>(
    true,
    (value, onChanged) =>
      new CheckboxListTile({ value, onChanged, title: new Text('Sync'), secondary: new Icon(Icons.sync) }),
  );
  const wifi = held<boolean>(
    true,
    (value, onChanged) =>
      new SwitchListTile({
        value,
        onChanged,
        title: new Text('Wi-Fi'),
        subtitle: new Text('Connected'),
        secondary: new Icon(Icons.wifi),
      }),
  );
  const sizes = held(
    'Medium',
    (groupValue, onChanged) =>
      new Column({
        children: SIZES.slice(0, 2).map(
          (value) => new RadioListTile({ value, groupValue, onChanged, title: new Text(value) }),
        ),
      }),
  );
  return [narrow(new Column({ children: [sync, wifi] })), narrow(sizes)];
}

function chips(): Widget[] {
  const restorable = held<boolean>(true, (isThere, set) =>
    isThere
      ? new InputChip({ avatar: new Icon(Icons.person), label: new Text('Ada'), onDeleted: () => set(false) })
      : new ActionChip({ avatar: new Icon(Icons.undo), label: new Text('Undo'), onPressed: () => set(true) }),
  );
  return [
    new Chip({ label: new Text('Label') }),
    ActionChip.elevated({ avatar: new Icon(Icons.event), label: new Text('Add event'), onPressed: () => {} }),
    held<boolean>(true, (selected, onSelected) => new FilterChip({ selected, onSelected, label: new Text('Nearby') })),
    restorable,
    held(
      'Medium',
      (picked, set) =>
        new Wrap({
          spacing: 8,
          children: SIZES.map(
            (size) => new ChoiceChip({ label: new Text(size), selected: size === picked, onSelected: () => set(size) }),
          ),
        }),
    ),
    new ActionChip({ label: new Text('Disabled') }),
  ];
}

export function selectionPage(): Widget {
  return examples(
    example('Checkboxes, radios and switches', ...toggles()),
    example('In list tiles', ...tiles()),
    example(
      'Sliders',
      narrow(
        held(
          0.4,
          (value, onChanged) => new Slider({ value, onChanged, secondaryTrackValue: 0.7, semanticLabel: 'Position' }),
        ),
      ),
      narrow(
        held(
          60,
          (value, onChanged) =>
            new Slider({ value, onChanged, max: 100, divisions: 10, label: `${value}`, semanticLabel: 'Volume' }),
        ),
      ),
      narrow(new Slider({ value: 0.3, semanticLabel: 'Disabled' })),
    ),
    example('Chips', ...chips()),
  );
}
