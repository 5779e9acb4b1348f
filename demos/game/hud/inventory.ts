// Slots to drag things between, and a card that describes the one under the pointer.
import {
  Center,
  Column,
  Container,
  Draggable,
  DragTarget,
  EdgeInsets,
  IgnorePointer,
  Opacity,
  Padding,
  RawButton,
  Row,
  SizedBox,
  State,
  StatefulWidget,
  StatelessWidget,
  Text,
  type Widget,
  Wrap,
} from 'stillframe';
import { fits, type ItemId, ITEMS, WORN } from '../rules.js';
import { colors, heading, isLit, panel, picture, skin, styles } from './skin.js';

const SLOT = 44;
const GAP = 4;
const WIDTH = 5 * SLOT + 3 * GAP + 12 + 28;

interface InventoryProps {
  slots: readonly (ItemId | null)[];
  onUse: (slot: number) => void;
  onSwap: (from: number, to: number) => void;
}

export class Inventory extends StatefulWidget<InventoryProps> {
  createState(): State<Inventory> {
    return new InventoryState();
  }
}

class InventoryState extends State<Inventory> {
  private described: number | null = null;
  private dragged: number | null = null;

  build(): Widget {
    const { slots } = this.widget.props;
    const all = slots.map((item, slot) => this.buildSlot(item, slot));
    const section = (title: string, columns: number, children: Widget[]): Widget =>
      new SizedBox({
        width: columns * (SLOT + GAP) - GAP,
        child: new Column({
          crossAxisAlignment: 'start',
          spacing: 6,
          children: [heading(title), new Wrap({ spacing: GAP, runSpacing: GAP, children })],
        }),
      });
    const sections = [section('Worn', 1, all.slice(0, WORN.length)), section('Bag', 4, all.slice(WORN.length))];
    const item = this.dragged === null && this.described !== null && slots[this.described];
    return new Column({
      mainAxisSize: 'min',
      spacing: 6,
      children: [
        item && new IgnorePointer({ child: new ItemCard({ item, isWorn: (this.described ?? 0) < WORN.length }) }),
        new SizedBox({ key: 'slots', child: panel(new Row({ spacing: 12, children: sections }), WIDTH) }),
      ],
    });
  }

  private buildSlot(item: ItemId | null, slot: number): Widget {
    const { slots, onUse, onSwap } = this.widget.props;
    const accepts = (from: number): boolean => from !== slot && fits(slots[from], slot) && fits(item, from);
    const describe = (isOver: boolean): void => {
      if (isOver || this.described === slot) this.setState(() => (this.described = isOver ? slot : null));
    };
    // While something is dragged, the slot in which it could be worn lights up.
    const beckons = this.dragged !== null && slot < WORN.length && accepts(this.dragged);
    return new DragTarget<number>({
      onWillAcceptWithDetails: ({ data }) => accepts(data),
      onAcceptWithDetails: ({ data }) => onSwap(data, slot),
      builder: (_context, candidates) =>
        new RawButton({
          onPressed: item && (() => onUse(slot)),
          onHover: describe,
          onFocusChange: describe,
          semanticLabel: item ? ITEMS[item].name : 'Empty slot',
          builder: (_context, states) =>
            new Container({
              width: SLOT,
              height: SLOT,
              decoration: skin(
                beckons || candidates.length > 0 || (isLit(states) && this.dragged === null) ? 'slotLit' : 'slot',
              ),
              child: item
                ? this.buildItem(item, slot)
                : slot < WORN.length && ghost(slot === 0 ? 'ashStaff' : 'mossCharm', 0.14),
            }),
        }),
    });
  }

  private buildItem(item: ItemId, slot: number): Widget {
    return new Draggable({
      data: slot,
      hitTestBehavior: 'opaque',
      feedback: picture(item, SLOT),
      childWhenDragging: ghost(item, 0.3),
      onDragStarted: () => this.setState(() => (this.dragged = slot)),
      onDragEnd: () => this.setState(() => (this.dragged = this.described = null)),
      child: new Center({ child: picture(item, 34) }),
    });
  }
}

function ghost(item: ItemId, opacity: number): Widget {
  return new Opacity({ opacity, child: new Center({ child: picture(item, 34) }) });
}

class ItemCard extends StatelessWidget<{ item: ItemId; isWorn: boolean }> {
  build(): Widget {
    const { item, isWorn } = this.props;
    const { name, kind, rarity, effect, lore } = ITEMS[item];
    const verb = kind === 'potion' ? 'drink' : isWorn ? 'take off' : 'wear';
    const title = new Column({
      crossAxisAlignment: 'start',
      children: [
        new Text(name, { style: styles.strong.copyWith({ fontSize: 15, color: colors[rarity] }) }),
        new Text(`${rarity} ${kind} · click to ${verb}`, { style: styles.dim }),
      ],
    });
    const children = [
      new Padding({
        padding: EdgeInsets.only({ bottom: 6 }),
        child: new Row({ spacing: 10, children: [picture(item, 36), title] }),
      }),
      new Text(effect, { style: styles.body.copyWith({ color: '#86e39b' }) }),
      new Text(lore, { style: styles.dim.copyWith({ fontStyle: 'italic' }) }),
    ];
    return panel(new Column({ crossAxisAlignment: 'start', spacing: 2, children }), WIDTH);
  }
}
