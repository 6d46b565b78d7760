/** A report's content, apart from its format. Every string is plain text, already in the reader's units. */

/** Standalone SVG of paths, shapes and text, styled by attributes alone. Its size is in CSS pixels. */
export interface Drawing {
  svg: string;
  width: number;
  height: number;
}

export interface Column {
  heading: string;
  /** Shown under the heading. */
  unit?: string;
  align: 'left' | 'right';
}

/** Captions carry their own numbers, as in "Table 3. Soils". */
export type Block =
  | { type: 'heading'; text: string }
  | { type: 'paragraph'; text: string; tone?: 'note' | 'warning' }
  | { type: 'list'; items: string[]; tone?: 'warning' }
  | { type: 'facts'; rows: [label: string, value: string][] }
  | { type: 'table'; caption: string; columns: Column[]; rows: string[][] }
  | { type: 'figure'; caption: string; drawing: Drawing };

export interface Section {
  /** With its number. */
  title: string;
  /** It has its pages to itself. */
  alone?: boolean;
  blocks: Block[];
}

export interface Cover {
  title: string;
  subtitle: string;
  /** A PNG or JPEG data URL. */
  logo: string | null;
  details: [label: string, value: string][];
  /** Each gets room for a signature. */
  signatures: { role: string; name: string; date: string }[];
}

/** The cover and the contents come first. Each later page has the header, the footer and its number. */
export interface Report {
  paper: 'A4' | 'Letter';
  cover: Cover;
  header: string;
  footer: string;
  /** What no reader may miss, such as that the run is out of date. It stands on the cover and on every page. */
  caution: string | null;
  sections: Section[];
}
