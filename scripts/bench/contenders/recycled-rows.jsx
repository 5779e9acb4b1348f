import { indexInSlot, item, SLOTS } from '../page/design.js';

/** The visible rows of the list for a React peer. They are keyed by slot, so scrolling mounts and moves nothing. */
export function recycledRows(Item, { items, offset }) {
  return Array.from({ length: SLOTS }, (_, slot) => {
    const index = indexInSlot(slot, offset);
    return <Item key={slot} data={items[index]} top={index * item.height} />;
  });
}
