export { DataGrid } from './data-grid.js';
export type { DataGridCellBuilder, DataGridColumn, DataGridProps, DataGridSelectionMode } from './props.js';
