import {
  AutofillHints,
  type BuildContext,
  Column,
  FilteringTextInputFormatter,
  Form,
  type FormState,
  GlobalKey,
  Icon,
  Row,
  Semantics,
  SizedBox,
  State,
  StatefulWidget,
  StatelessWidget,
  Text,
  TextInputType,
  type Widget,
  Wrap,
} from 'stillframe';
import {
  FilledButton,
  IconButton,
  Icons,
  InputDecoration,
  type InputDecorationProps,
  OutlineInputBorder,
  SelectableText,
  TextButton,
  TextField,
  TextFormField,
  Theme,
} from 'stillframe/material';

const OUTLINED = { border: new OutlineInputBorder() };

class Examples extends StatelessWidget<{ title: string; children: Widget[] }> {
  build(context: BuildContext): Widget {
    const { title, children } = this.props;
    return new Column({
      crossAxisAlignment: 'start',
      spacing: 16,
      children: [
        new Semantics({ header: true, child: new Text(title, { style: Theme.of(context).textTheme.titleMedium }) }),
        new Wrap({
          spacing: 16,
          runSpacing: 16,
          children: children.map((child) => new SizedBox({ width: 240, child })),
        }),
      ],
    });
  }
}

/** One look of a field, in each of its states. */
function states(look: InputDecorationProps): Widget[] {
  const decoration = (props: InputDecorationProps): InputDecoration => new InputDecoration({ ...look, ...props });
  return [
    new TextField({
      decoration: decoration({
        labelText: 'Search',
        hintText: 'A city or a country',
        prefixIcon: new Icon(Icons.search),
      }),
    }),
    new TextFormField({
      initialValue: 'Oslo',
      maxLength: 20,
      decoration: decoration({ labelText: 'City', helperText: 'Where the trip starts' }),
    }),
    new TextFormField({
      initialValue: '12 B',
      decoration: decoration({ labelText: 'Seat', errorText: 'That seat is taken', suffixIcon: new Icon(Icons.error) }),
    }),
    new TextFormField({ initialValue: 'Economy', enabled: false, decoration: decoration({ labelText: 'Class' }) }),
  ];
}

class SignIn extends StatefulWidget {
  createState(): State<SignIn> {
    return new SignInState();
  }
}

class SignInState extends State<SignIn> {
  private readonly form = new GlobalKey<FormState>();
  private showsPassword = false;
  private outcome = '';

  private readonly submit = (): void => {
    const isValid = this.form.currentState?.validate();
    this.setState(() => (this.outcome = isValid ? 'Signed in' : ''));
  };

  build(): Widget {
    const { showsPassword } = this;
    const email = new TextFormField({
      keyboardType: TextInputType.emailAddress,
      textInputAction: 'next',
      autofillHints: [AutofillHints.email],
      validator: (value) => (value?.includes('@') ? null : 'Enter an email address'),
      decoration: new InputDecoration({ ...OUTLINED, labelText: 'Email' }),
    });
    const password = new TextFormField({
      obscureText: !showsPassword,
      validator: (value) => ((value ?? '').length >= 8 ? null : 'Use 8 characters or more'),
      onFieldSubmitted: this.submit,
      decoration: new InputDecoration({
        ...OUTLINED,
        labelText: 'Password',
        suffixIcon: new IconButton({
          tooltip: showsPassword ? 'Hide the password' : 'Show the password',
          icon: new Icon(showsPassword ? Icons.visibility_off : Icons.visibility),
          onPressed: () => this.setState(() => (this.showsPassword = !showsPassword)),
        }),
      }),
    });
    const buttons = new Row({
      spacing: 8,
      children: [
        new FilledButton({ onPressed: this.submit, child: new Text('Sign in') }),
        new TextButton({ onPressed: () => this.form.currentState?.reset(), child: new Text('Reset') }),
        new Semantics({ liveRegion: true, child: new Text(this.outcome) }),
      ],
    });
    return new Form({
      key: this.form,
      child: new Examples({
        title: 'A form',
        children: [email, password, new SizedBox({ height: 56, child: buttons })],
      }),
    });
  }
}

/** Text fields in each look and state, a form, and selectable text. */
export function textFieldsPage(): Widget {
  const amount = new TextFormField({
    initialValue: '120',
    keyboardType: TextInputType.number,
    inputFormatters: [FilteringTextInputFormatter.digitsOnly],
    decoration: new InputDecoration({ ...OUTLINED, labelText: 'Budget', prefixText: '€ ', suffixText: 'a night' }),
  });
  const notes = new TextField({
    minLines: 3,
    maxLines: 5,
    decoration: new InputDecoration({ ...OUTLINED, labelText: 'Notes', alignLabelWithHint: true }),
  });
  const dense = new TextField({ decoration: new InputDecoration({ ...OUTLINED, isDense: true, hintText: 'Dense' }) });
  const selectable = new SelectableText('This text cannot be changed, but it can be selected and copied.');
  return new Column({
    crossAxisAlignment: 'start',
    spacing: 24,
    children: [
      new Examples({ title: 'Filled', children: states({ filled: true }) }),
      new Examples({ title: 'Outlined', children: states(OUTLINED) }),
      new Examples({ title: 'Underlined', children: states({}) }),
      new Examples({ title: 'More kinds', children: [amount, notes, dense, selectable] }),
      new SignIn(),
    ],
  });
}
