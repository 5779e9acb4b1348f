import type { BuildContext, ColorLike, Decoration, Maybe, TextStyle } from '../../../index.js';
import type { ByState } from '../button-style.js';
import { ComponentTheme, nearestData } from '../component-theme.js';
import { styleClass } from '../style-data.js';

/** The settings of a `DataTable`. */
export interface DataTableSettings {
  /** What is painted behind the table. */
  decoration?: Maybe<Decoration>;
  /** The fill of the data rows. */
  dataRowColor?: ByState<ColorLike>;
  /** The least height of a data row; 48 by default. */
  dataRowMinHeight?: Maybe<number>;
  /** The greatest height of a data row; by default the least. */
  dataRowMaxHeight?: Maybe<number>;
  /** The style of the cells. */
  dataTextStyle?: Maybe<TextStyle>;
  /** The fill of the heading row. */
  headingRowColor?: ByState<ColorLike>;
  /** The height of the heading row; 56 by default. */
  headingRowHeight?: Maybe<number>;
  /** The style of the headings. */
  headingTextStyle?: Maybe<TextStyle>;
  /** The space before the first column and after the last; 24 by default. */
  horizontalMargin?: Maybe<number>;
  /** The space between columns; 56 by default. */
  columnSpacing?: Maybe<number>;
  /** The thickness of the lines between rows; 1 by default. */
  dividerThickness?: Maybe<number>;
  /** The space on either side of the checkboxes. */
  checkboxHorizontalMargin?: Maybe<number>;
}

/** Defaults for data tables. */
export class DataTableThemeData extends /* @__PURE__ */ styleClass<DataTableSettings>() {}

/** Sets the defaults of the data tables below it. */
export class DataTableTheme extends ComponentTheme<DataTableThemeData> {
  static override readonly constEqual = true;

  /** The defaults that apply at `context`. */
  static of(context: BuildContext): DataTableThemeData {
    return nearestData(context, DataTableTheme, 'dataTableTheme') ?? new DataTableThemeData();
  }
}
