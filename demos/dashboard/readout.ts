import {
  Alignment,
  AnimatedAlign,
  BorderRadius,
  BoxDecoration,
  BoxShadow,
  Center,
  Column,
  Container,
  EdgeInsets,
  Spacer,
  MediaQuery,
  RawToggle,
  Row,
  SizedBox,
  StatelessWidget,
  Text,
  type BuildContext,
  type FrameStats,
  type Widget,
  type WidgetStates,
} from 'stillframe';
import { colors, styles } from './look.js';

const FIGURE_WIDTH = 104;
const SWITCH_WIDTH = 190;

class ConstEqualSwitch extends StatelessWidget<{ isOn: boolean; onToggle: () => void }> {
  build(): Widget {
    const { isOn, onToggle } = this.props;
    const builder = (_: BuildContext, states: WidgetStates): Widget =>
      new Row({
        mainAxisSize: 'min',
        spacing: 10,
        children: [track(isOn, states.has('focused')), new Text('Const-equality', { style: styles.heading })],
      });
    return new RawToggle({ role: 'switch', value: isOn, onChanged: onToggle, builder });
  }
}

function track(isOn: boolean, isFocused: boolean): Widget {
  return new Container({
    width: 40,
    height: 22,
    padding: EdgeInsets.all(3),
    decoration: new BoxDecoration({
      color: isOn ? colors.good : '#414a60',
      borderRadius: BorderRadius.circular(11),
      boxShadow: isFocused ? [new BoxShadow({ color: colors.text, spreadRadius: 2 })] : null,
    }),
    child: new AnimatedAlign({
      duration: 120,
      alignment: isOn ? Alignment.centerRight : Alignment.centerLeft,
      child: new Container({ width: 16, decoration: new BoxDecoration({ color: '#fff', shape: 'circle' }) }),
    }),
  });
}

/** The switch, and as many of a frame's figures as there is room for. */
export class Readout extends StatelessWidget<{ stats: FrameStats | null; constEqual: boolean; onToggle: () => void }> {
  build(context: BuildContext): Widget {
    const { stats, constEqual, onToggle } = this.props;
    const figures = stats && [
      ['Frame', `${stats.totalMs.toFixed(2)} ms`],
      ['Built', stats.built],
      ['Build time', `${stats.buildMs.toFixed(2)} ms`],
      ['Skipped', stats.skippedEqual + stats.skippedIdentical],
      ['Laid out', stats.laidOut],
      ['Painted', stats.painted],
      ['Layers reused', stats.layersReused],
      ['Draw calls', stats.drawCalls],
    ];
    const room = Math.floor((MediaQuery.sizeOf(context).width - SWITCH_WIDTH) / FIGURE_WIDTH);
    return new Container({
      color: colors.page,
      padding: EdgeInsets.symmetric({ horizontal: 16 }),
      child: new Center({
        child: new Row({
          children: [
            new ConstEqualSwitch({ isOn: constEqual, onToggle }),
            new Spacer(),
            ...(figures ?? []).slice(0, Math.max(0, room)).map(([label, value]) => figure(`${label}`, `${value}`)),
          ],
        }),
      }),
    });
  }
}

function figure(label: string, value: string): Widget {
  return new SizedBox({
    width: FIGURE_WIDTH,
    child: new Column({
      mainAxisSize: 'min',
      crossAxisAlignment: 'end',
      children: [new Text(value, { style: styles.figure }), new Text(label, { style: styles.label })],
    }),
  });
}
