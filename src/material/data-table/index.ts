export { DataTable, type DataTableProps } from './data-table.js';
export {
  DataCell,
  type DataCellProps,
  DataColumn,
  type DataColumnProps,
  DataRow,
  type DataRowProps,
} from './table-parts.js';
