const NOT_TEXT = ['checkbox', 'radio', 'range', 'button', 'submit', 'color', 'file'];

/** The field that is being typed in, if any. */
export function focusedTextField(): HTMLElement | undefined {
  const element = document.activeElement;
  if (element instanceof HTMLTextAreaElement) return element;
  return element instanceof HTMLInputElement && !NOT_TEXT.includes(element.type) ? element : undefined;
}

export function isDialogOpen(): boolean {
  return document.querySelector('dialog[open]') !== null;
}
