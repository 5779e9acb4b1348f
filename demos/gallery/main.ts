import {
  Border,
  BorderRadius,
  BoxDecoration,
  BoxShadow,
  type BuildContext,
  Center,
  ColoredBox,
  Column,
  Container,
  DefaultTextStyle,
  EdgeInsets,
  Expanded,
  FontWeight,
  Padding,
  RawButton,
  runApp,
  SingleChildScrollView,
  SizedBox,
  StatelessWidget,
  Text,
  TextStyle,
  type Widget,
  type WidgetStates,
  Wrap,
} from 'stillframe';
import { attachDevtools } from 'stillframe/devtools';
import type { Sample, Section } from './section.js';
import { sections } from './sections.js';

const INK = '#1c2130';
const LINE = '#dde1ea';

const hashOf = (section: Section): string => `#${encodeURIComponent(section.title.toLowerCase())}`;

function tab(section: Section, isSelected: boolean): Widget {
  const builder = (_: BuildContext, states: WidgetStates): Widget =>
    new Container({
      padding: EdgeInsets.symmetric({ horizontal: 14, vertical: 7 }),
      decoration: new BoxDecoration({
        color: isSelected ? INK : states.has('hovered') ? LINE : '#e6e9f0',
        borderRadius: BorderRadius.circular(16),
        boxShadow: states.has('focused') ? [new BoxShadow({ color: '#2563eb', spreadRadius: 2 })] : null,
      }),
      child: new Text(section.title, {
        style: new TextStyle({ color: isSelected ? '#fff' : INK, fontWeight: FontWeight.w500 }),
      }),
    });
  return new RawButton({ selected: isSelected, onPressed: () => (location.hash = hashOf(section)), builder });
}

class SampleCard extends StatelessWidget<{ sample: Sample }> {
  build(): Widget {
    const { sample } = this.props;
    return new Container({
      width: 266,
      padding: EdgeInsets.all(12),
      decoration: new BoxDecoration({
        color: '#fff',
        borderRadius: BorderRadius.circular(12),
        border: Border.all({ color: LINE }),
      }),
      child: new Column({
        crossAxisAlignment: 'start',
        spacing: 10,
        children: [
          new Text(sample.title, {
            maxLines: 1,
            overflow: 'ellipsis',
            style: new TextStyle({ fontSize: 12, color: '#5b6478', fontWeight: FontWeight.w500 }),
          }),
          new SizedBox({ width: 240, height: 150, child: new Center({ child: sample.build() }) }),
        ],
      }),
    });
  }
}

function gallery(): Widget {
  const shown = sections.find((section) => hashOf(section) === location.hash) ?? sections[0];
  return new DefaultTextStyle({
    style: new TextStyle({ fontFamily: 'Roboto', fontSize: 14, color: INK }),
    child: new ColoredBox({
      color: '#f4f5f9',
      child: new Column({
        crossAxisAlignment: 'stretch',
        children: [
          new Padding({
            padding: EdgeInsets.all(16),
            child: new Wrap({ spacing: 8, runSpacing: 8, children: sections.map((each) => tab(each, each === shown)) }),
          }),
          new Expanded({
            child: new SingleChildScrollView({
              key: shown.title,
              padding: EdgeInsets.fromLTRB(16, 0, 16, 16),
              child: new Wrap({
                spacing: 14,
                runSpacing: 14,
                children: shown.samples.map((sample) => new SampleCard({ sample })),
              }),
            }),
          }),
        ],
      }),
    }),
  });
}

const app = await runApp(gallery(), { host: document.getElementById('app') });
attachDevtools(app);
addEventListener('hashchange', () => app.update(gallery()));
