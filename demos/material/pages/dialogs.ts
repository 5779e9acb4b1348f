import { Builder, type BuildContext, Icon, Navigator, Text, type Widget } from 'stillframe';
import {
  AlertDialog,
  CheckedPopupMenuItem,
  DropdownButton,
  DropdownMenuItem,
  Icons,
  OutlinedButton,
  PopupMenuButton,
  PopupMenuDivider,
  PopupMenuItem,
  ScaffoldMessenger,
  showAboutDialog,
  showDialog,
  SimpleDialog,
  SimpleDialogOption,
  SnackBar,
  SnackBarAction,
  TextButton,
} from 'stillframe/material';
import { example, examples, held } from './examples.js';

function button(label: string, action: (context: BuildContext) => unknown): Widget {
  return new Builder({
    builder: (context) => new OutlinedButton({ onPressed: () => action(context), child: new Text(label) }),
  });
}

function confirmation(context: BuildContext): Widget {
  return new AlertDialog({
    icon: new Icon(Icons.delete_outline),
    title: new Text('Delete the draft?'),
    content: new Text('It will be removed from all of your devices.'),
    actions: ['Cancel', 'Delete'].map(
      (label) => new TextButton({ onPressed: () => Navigator.pop(context), child: new Text(label) }),
    ),
  });
}

function accounts(context: BuildContext): Widget {
  return new SimpleDialog({
    title: new Text('Choose an account'),
    children: ['Home', 'Work'].map(
      (name) => new SimpleDialogOption({ onPressed: () => Navigator.pop(context), child: new Text(name) }),
    ),
  });
}

function snack(context: BuildContext, snackBar: SnackBar): void {
  ScaffoldMessenger.of(context).clearSnackBars();
  ScaffoldMessenger.of(context).showSnackBar(snackBar);
}

/** Dialogs, snack bars and menus. */
export function dialogsPage(): Widget {
  const content = new Text('Message archived');
  const action = new SnackBarAction({ label: 'Undo', onPressed: () => {} });
  const items = ['Apple', 'Blackberry', 'Cherry', 'Damson'].map(
    (value) => new DropdownMenuItem({ value, child: new Text(value) }),
  );
  return examples(
    example(
      'Dialogs',
      button('Alert', (context) => showDialog({ context, builder: confirmation })),
      button('Simple', (context) => showDialog({ context, builder: accounts })),
      button('About', (context) =>
        showAboutDialog({ context, applicationVersion: '1.0', applicationLegalese: 'MIT licence' }),
      ),
    ),
    example(
      'Snack bars',
      button('Fixed', (context) => snack(context, new SnackBar({ content }))),
      button('Floating', (context) =>
        snack(context, new SnackBar({ content, action, behavior: 'floating', width: 400, showCloseIcon: true })),
      ),
    ),
    example(
      'Menus',
      held('Blackberry', (value, onChanged) => new DropdownButton({ value, items, onChanged, semanticLabel: 'Fruit' })),
      new DropdownButton({ items, hint: new Text('Disabled') }),
      held(
        true,
        (checked, set) =>
          new PopupMenuButton({
            itemBuilder: () => [
              new PopupMenuItem({ child: new Text('Rename') }),
              new PopupMenuItem({ enabled: false, child: new Text('Share') }),
              new PopupMenuDivider(),
              new CheckedPopupMenuItem({ checked, onTap: () => set(!checked), child: new Text('Show hidden files') }),
            ],
          }),
      ),
    ),
  );
}
