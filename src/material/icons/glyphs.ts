// The few icons that components draw themselves. They are the same objects as in `Icons`, but come from a file of their
// own, or every app would download the rest. To add one, list it under `components` in scripts/icon-names.json.
export {
  arrow_back as backGlyph,
  arrow_drop_down as dropDownGlyph,
  arrow_upward as upGlyph,
  cancel as cancelGlyph,
  check as checkGlyph,
  close as closeGlyph,
  drag_handle as handleGlyph,
  edit as editGlyph,
  expand_more as expandGlyph,
  menu as menuGlyph,
  more_vert as moreGlyph,
} from './generated/components.js';
