import { SingleChildScrollView, SizedBox, Text, type Widget } from 'stillframe';
import { DataCell, DataColumn, DataRow, DataTable, ListTile, ReorderableListView } from 'stillframe/material';
import { example, examples, held } from './examples.js';

const peaks = [
  ['Eiger', 'Bernese Alps', '3967'],
  ['Matterhorn', 'Pennine Alps', '4478'],
  ['Piz Bernina', 'Bernina Range', '4049'],
  ['Titlis', 'Uri Alps', '3238'],
];

function table(): Widget {
  return held({ column: 0, ascending: true, selected: ['Matterhorn'] }, (view, set) => {
    const { column, ascending, selected } = view;
    const sorted = [...peaks].sort((a, b) => a[column].localeCompare(b[column]) * (ascending ? 1 : -1));
    const onSort = (index: number, up: boolean): void => set({ ...view, column: index, ascending: up });
    const child = new DataTable({
      sortColumnIndex: column,
      sortAscending: ascending,
      onSelectAll: (all) => set({ ...view, selected: all ? peaks.map(([name]) => name) : [] }),
      columns: ['Peak', 'Range', 'Height (m)'].map(
        (name, i) => new DataColumn({ label: new Text(name), numeric: i === 2, onSort }),
      ),
      rows: sorted.map(
        (peak) =>
          new DataRow({
            key: peak[0],
            selected: selected.includes(peak[0]),
            onSelectChanged: (on) =>
              set({ ...view, selected: on ? [...selected, peak[0]] : selected.filter((name) => name !== peak[0]) }),
            cells: peak.map((text) => new DataCell(new Text(text))),
          }),
      ),
    });
    return new SingleChildScrollView({ scrollDirection: 'horizontal', child });
  });
}

function packingList(names: string[], set: (names: string[]) => void): Widget {
  const onReorder = (from: number, to: number): void => {
    const next = [...names];
    next.splice(to > from ? to - 1 : to, 0, ...next.splice(from, 1));
    set(next);
  };
  const children = names.map((name) => new ListTile({ key: name, title: new Text(name) }));
  return new SizedBox({
    width: 340,
    child: new ReorderableListView({ shrinkWrap: true, primary: false, onReorder, children }),
  });
}

/** Tables, and lists that can be put in order. */
export function dataPage(): Widget {
  return examples(
    example('Data table', table()),
    example('Reorderable list', held(['Rope', 'Crampons', 'Map', 'Flask'], packingList)),
  );
}
