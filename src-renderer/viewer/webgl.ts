let available: boolean | undefined;

export function hasWebGl(): boolean {
  if (available === undefined) {
    const context = document.createElement('canvas').getContext('webgl2');
    available = context !== null;
    context?.getExtension('WEBGL_lose_context')?.loseContext();
  }
  return available;
}
