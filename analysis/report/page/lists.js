// Small helpers for lists.

/** @template Item @param {Item[]} items */
export function distinct(items) {
  return [...new Set(items)];
}

/** @param {number[]} numbers */
export function sum(numbers) {
  return numbers.reduce((total, number) => total + number, 0);
}

/** @param {number} count */
export function indices(count) {
  return Array.from({ length: count }, (_, index) => index);
}

/**
 * A sorted copy.
 * @template Item @param {Item[]} items @param {(item: Item) => number} key
 */
export function sortedBy(items, key) {
  return [...items].sort((one, other) => key(one) - key(other) || 0);
}

/**
 * Parts of about one size.
 * @template Item @param {Item[]} items @param {number} most in a part
 */
export function inParts(items, most) {
  const size = Math.ceil(items.length / Math.ceil(items.length / most));
  return indices(Math.ceil(items.length / size)).map((part) => items.slice(part * size, (part + 1) * size));
}
