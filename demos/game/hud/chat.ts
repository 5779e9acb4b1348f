import {
  Alignment,
  CallbackShortcuts,
  Column,
  Container,
  EdgeInsets,
  EditableText,
  type FocusNode,
  IgnorePointer,
  LengthLimitingTextInputFormatter,
  Listenable,
  ListenableBuilder,
  ListView,
  LogicalKeyboardKey,
  Padding,
  Semantics,
  SingleActivator,
  SizedBox,
  Stack,
  State,
  StatefulWidget,
  Text,
  TextEditingController,
  TextSpan,
  type Widget,
} from 'stillframe';
import type { Message } from '../world.js';
import { colors, panel, skin, styles } from './skin.js';

interface ChatProps {
  messages: readonly Message[];
  focusNode: FocusNode;
  onSend: (text: string) => void;
}

export class Chat extends StatefulWidget<ChatProps> {
  // It listens to the focus node, which is the only prop that can change.
  static override readonly constEqual = true;

  createState(): State<Chat> {
    return new ChatState();
  }
}

class ChatState extends State<Chat> {
  private readonly draft = new TextEditingController();

  override dispose(): void {
    this.draft.dispose();
  }

  build(): Widget {
    const { messages, focusNode } = this.widget.props;
    const log = ListView.builder({
      reverse: true,
      itemCount: messages.length,
      itemBuilder: (_context, index) => buildLine(messages[messages.length - 1 - index]),
    });
    const field = new CallbackShortcuts({
      bindings: [[new SingleActivator(LogicalKeyboardKey.escape), () => focusNode.unfocus()]],
      child: new ListenableBuilder({ listenable: Listenable.merge([focusNode, this.draft]), builder: this.buildField }),
    });
    return panel(
      new Column({ mainAxisSize: 'min', spacing: 8, children: [new SizedBox({ height: 73, child: log }), field] }),
      310,
    );
  }

  private readonly buildField = (): Widget => {
    const { focusNode } = this.widget.props;
    const hint = this.draft.text ? '' : focusNode.hasFocus ? 'Say something…' : 'Press Enter to chat';
    const field = new EditableText({
      controller: this.draft,
      focusNode,
      style: styles.body,
      cursorColor: colors.gold,
      textInputAction: 'send',
      inputFormatters: [new LengthLimitingTextInputFormatter(120)],
      onSubmitted: this.send,
    });
    return new Container({
      padding: EdgeInsets.symmetric({ horizontal: 10, vertical: 7 }),
      decoration: skin(focusNode.hasFocus ? 'slotLit' : 'slot'),
      child: new Stack({
        alignment: Alignment.centerLeft,
        children: [
          new IgnorePointer({ child: new Text(hint, { style: styles.body.copyWith({ color: colors.dim }) }) }),
          new Semantics({ label: 'Chat', child: field }),
        ],
      }),
    });
  };

  private readonly send = (text: string): void => {
    if (text.trim()) this.widget.props.onSend(text.trim());
    this.draft.clear();
  };
}

function buildLine({ id, from, text }: Message): Widget {
  const name = styles.strong.copyWith({ color: from === 'Warden' ? colors.gold : colors.Rare });
  const span = from
    ? new TextSpan({ children: [new TextSpan({ text: `${from}  `, style: name }), new TextSpan({ text })] })
    : new TextSpan({ text, style: styles.body.copyWith({ color: colors.dim }) });
  return new Padding({ key: id, padding: EdgeInsets.only({ top: 2 }), child: Text.rich(span) });
}
