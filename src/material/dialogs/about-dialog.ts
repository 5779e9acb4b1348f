import {
  type BuildContext,
  Column,
  EdgeInsets,
  Expanded,
  type Maybe,
  Navigator,
  Padding,
  Row,
  SizedBox,
  StatelessWidget,
  Text,
  Title,
  type Widget,
  type WidgetChild,
} from '../../index.js';
import { TextButton } from '../buttons/common-buttons.js';
import { Theme } from '../theme/theme.js';
import { AlertDialog } from './alert-dialog.js';
import { type DialogRouteProps, type RoutePlacement, showDialog } from './show-dialog.js';

/** The props of an `AboutDialog`. */
export interface AboutDialogProps {
  /** The name of the app; by default its title. */
  applicationName?: Maybe<string>;
  /** Its version. */
  applicationVersion?: Maybe<string>;
  /** Its icon. */
  applicationIcon?: WidgetChild;
  /** Its small print, such as a copyright line. */
  applicationLegalese?: Maybe<string>;
  /** What goes under all that. */
  children?: Maybe<readonly WidgetChild[]>;
}

/** A dialog with the name, version and small print of the app. */
export class AboutDialog extends StatelessWidget<AboutDialogProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { applicationName, applicationVersion, applicationIcon, applicationLegalese, children } = this.props;
    const { textTheme } = Theme.of(context);
    const name = applicationName ?? context.findAncestorWidgetOfExactType(Title)?.props.title ?? '';
    const facts = new Column({
      crossAxisAlignment: 'stretch',
      children: [
        new Text(name, { style: textTheme.headlineSmall }),
        new Text(applicationVersion ?? '', { style: textTheme.bodyMedium }),
        new SizedBox({ height: 18 }),
        new Text(applicationLegalese ?? '', { style: textTheme.bodySmall }),
      ],
    });
    const head = new Row({
      crossAxisAlignment: 'start',
      children: [
        applicationIcon,
        new Expanded({ child: new Padding({ padding: EdgeInsets.symmetric({ horizontal: 24 }), child: facts }) }),
      ],
    });
    return new AlertDialog({
      semanticLabel: `About ${name}`,
      scrollable: true,
      content: new Column({ crossAxisAlignment: 'stretch', children: [head, ...(children ?? [])] }),
      actions: [new TextButton({ onPressed: () => Navigator.pop(context), child: new Text('Close') })],
    });
  }
}

/** Shows an `AboutDialog`. */
export function showAboutDialog(
  options: AboutDialogProps &
    RoutePlacement &
    Pick<DialogRouteProps, 'context' | 'barrierDismissible' | 'barrierColor' | 'barrierLabel'>,
): void {
  void showDialog({ ...options, builder: () => new AboutDialog(options) });
}
