export type { ChartAxis, ChartXAxis } from './axes/axes.js';
export { BarChart, type BarChartProps, type BarSeries } from './bar-chart.js';
export type { ChartFormatter, ChartValues } from './data/series.js';
export { ChartTheme, type ChartThemeProps } from './frame/look.js';
export { Gauge, type GaugeProps } from './gauge.js';
export { LineChart, type LineChartProps, type LineSeries } from './line/line-chart.js';
export { Sparkline, type SparklineProps } from './line/sparkline.js';
export { PieChart, type PieChartProps, type PieSlice } from './pie-chart.js';
