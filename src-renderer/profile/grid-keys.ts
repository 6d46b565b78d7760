/** The row and column that a key leads to from a cell, as in a spreadsheet; null if the key is the cell's own. */
export function cellAfterKey(
  event: KeyboardEvent,
  input: HTMLInputElement,
  [row, column]: number[],
): number[] | null {
  if (event.ctrlKey || event.metaKey || event.altKey) return null;
  if (event.key === 'Enter') return [row + (event.shiftKey ? -1 : 1), column];
  if (event.shiftKey) return null;
  if (event.key === 'ArrowUp') return [row - 1, column];
  if (event.key === 'ArrowDown') return [row + 1, column];
  if (event.key === 'ArrowLeft' && input.selectionStart === 0) return [row, column - 1];
  if (event.key === 'ArrowRight' && input.selectionEnd === input.value.length) return [row, column + 1];
  return null;
}
