import { FontFeature, FontWeight, TextStyle } from 'stillframe';

export const colors = {
  page: '#0e1118',
  panel: '#181d29',
  line: '#262d3e',
  text: '#e7ebf3',
  muted: '#8f99ae',
  calm: '#4fb6f0',
  good: '#46c98b',
  warning: '#f2b84b',
  critical: '#f26b62',
};

const base = new TextStyle({ fontFamily: 'Roboto', fontSize: 12, color: colors.text });

export const styles = {
  heading: base.copyWith({ fontSize: 14, fontWeight: FontWeight.w500 }),
  title: base.copyWith({ fontSize: 13, fontWeight: FontWeight.w500 }),
  label: base.copyWith({ color: colors.muted }),
  value: base.copyWith({ fontFeatures: [FontFeature.tabularFigures()] }),
  figure: base.copyWith({ fontSize: 18, fontWeight: FontWeight.w500, fontFeatures: [FontFeature.tabularFigures()] }),
};
