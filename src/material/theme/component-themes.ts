import {
  type BuildContext,
  Builder,
  type ChildProp,
  type ClassOf,
  InheritedWidget,
  type KeyProp,
  type Maybe,
  type Value,
  type Widget,
} from '../../index.js';
import {
  type BadgeThemeData,
  type CardThemeData,
  type CheckboxThemeData,
  type ChipThemeData,
  type DividerThemeData,
  type ElevatedButtonThemeData,
  type FilledButtonThemeData,
  type FloatingActionButtonThemeData,
  type IconButtonThemeData,
  ListTileThemeData,
  type OutlinedButtonThemeData,
  type ProgressIndicatorThemeData,
  type RadioThemeData,
  type SliderThemeData,
  type SwitchThemeData,
  type TextButtonThemeData,
  type TooltipThemeData,
} from './component-theme-data.js';
import { Theme } from './theme.js';

/** The base of the widgets that replace one component theme for a subtree. */
export abstract class ComponentTheme<D extends Value> extends InheritedWidget<{ data: D }> {
  updateShouldNotify(old: ComponentTheme<D>): boolean {
    return !this.props.data.equals(old.props.data);
  }
}

/** The data of the nearest component theme of this class. */
export function nearestData<D extends Value>(context: BuildContext, type: ClassOf<ComponentTheme<D>>): D | undefined {
  return context.dependOnInheritedWidgetOfExactType(type)?.props.data;
}

/** Sets the defaults of the badges below it. */
export class BadgeTheme extends ComponentTheme<BadgeThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): BadgeThemeData {
    return nearestData(context, BadgeTheme) ?? Theme.of(context).badgeTheme;
  }
}

/** Sets the defaults of the cards below it. */
export class CardTheme extends ComponentTheme<CardThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): CardThemeData {
    return nearestData(context, CardTheme) ?? Theme.of(context).cardTheme;
  }
}

/** Sets the defaults of the checkboxes below it. */
export class CheckboxTheme extends ComponentTheme<CheckboxThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): CheckboxThemeData {
    return nearestData(context, CheckboxTheme) ?? Theme.of(context).checkboxTheme;
  }
}

/** Sets the defaults of the chips below it. */
export class ChipTheme extends ComponentTheme<ChipThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): ChipThemeData {
    return nearestData(context, ChipTheme) ?? Theme.of(context).chipTheme;
  }
}

/** Sets the defaults of the dividers below it. */
export class DividerTheme extends ComponentTheme<DividerThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): DividerThemeData {
    return nearestData(context, DividerTheme) ?? Theme.of(context).dividerTheme;
  }
}

/** Sets the defaults of the elevated buttons below it. */
export class ElevatedButtonTheme extends ComponentTheme<ElevatedButtonThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): ElevatedButtonThemeData {
    return nearestData(context, ElevatedButtonTheme) ?? Theme.of(context).elevatedButtonTheme;
  }
}

/** Sets the defaults of the filled buttons below it. */
export class FilledButtonTheme extends ComponentTheme<FilledButtonThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): FilledButtonThemeData {
    return nearestData(context, FilledButtonTheme) ?? Theme.of(context).filledButtonTheme;
  }
}

/** Sets the defaults of the floating action buttons below it. */
export class FloatingActionButtonTheme extends ComponentTheme<FloatingActionButtonThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): FloatingActionButtonThemeData {
    return nearestData(context, FloatingActionButtonTheme) ?? Theme.of(context).floatingActionButtonTheme;
  }
}

/** Sets the defaults of the icon buttons below it. */
export class IconButtonTheme extends ComponentTheme<IconButtonThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): IconButtonThemeData {
    return nearestData(context, IconButtonTheme) ?? Theme.of(context).iconButtonTheme;
  }
}

/** The settings that a `ListTileThemeData` holds. */
type TileDefaults = NonNullable<ConstructorParameters<typeof ListTileThemeData>[0]> & ChildProp & KeyProp;

/** Sets the defaults of the list tiles below it, given as `data` or one by one. */
export class ListTileTheme extends ComponentTheme<ListTileThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): ListTileThemeData {
    return nearestData(context, ListTileTheme) ?? Theme.of(context).listTileTheme;
  }

  /** Changes the given defaults, and keeps the others that apply where it is put. */
  static merge({ key, child, ...settings }: TileDefaults): Widget {
    return new Builder({
      key,
      builder: (context) => new ListTileTheme({ data: ListTileTheme.of(context).copyWith(settings), child }),
    });
  }

  constructor({ key, child, data, ...settings }: TileDefaults & { data?: Maybe<ListTileThemeData> }) {
    super({ key, child, data: data ?? new ListTileThemeData(settings) });
  }
}

/** Sets the defaults of the outlined buttons below it. */
export class OutlinedButtonTheme extends ComponentTheme<OutlinedButtonThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): OutlinedButtonThemeData {
    return nearestData(context, OutlinedButtonTheme) ?? Theme.of(context).outlinedButtonTheme;
  }
}

/** Sets the defaults of the progress indicators below it. */
export class ProgressIndicatorTheme extends ComponentTheme<ProgressIndicatorThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): ProgressIndicatorThemeData {
    return nearestData(context, ProgressIndicatorTheme) ?? Theme.of(context).progressIndicatorTheme;
  }
}

/** Sets the defaults of the radios below it. */
export class RadioTheme extends ComponentTheme<RadioThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): RadioThemeData {
    return nearestData(context, RadioTheme) ?? Theme.of(context).radioTheme;
  }
}

/** Sets the defaults of the sliders below it. */
export class SliderTheme extends ComponentTheme<SliderThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): SliderThemeData {
    return nearestData(context, SliderTheme) ?? Theme.of(context).sliderTheme;
  }
}

/** Sets the defaults of the switches below it. */
export class SwitchTheme extends ComponentTheme<SwitchThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): SwitchThemeData {
    return nearestData(context, SwitchTheme) ?? Theme.of(context).switchTheme;
  }
}

/** Sets the defaults of the text buttons below it. */
export class TextButtonTheme extends ComponentTheme<TextButtonThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): TextButtonThemeData {
    return nearestData(context, TextButtonTheme) ?? Theme.of(context).textButtonTheme;
  }
}

/** Sets the defaults of the tooltips below it. */
export class TooltipTheme extends ComponentTheme<TooltipThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): TooltipThemeData {
    return nearestData(context, TooltipTheme) ?? Theme.of(context).tooltipTheme;
  }
}
