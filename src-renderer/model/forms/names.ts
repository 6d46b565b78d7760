/** "clay" if that is free, else "clay 2", "clay 3" and so on. */
export function freeName(wanted: string, taken: unknown[]): string {
  const stem = wanted.replace(/ \d+$/, '');
  let name = wanted;
  for (let count = 2; taken.includes(name); count++) name = `${stem} ${count}`;
  return name;
}
