/** What the user says about columns that cannot speak for themselves. */
export interface ColumnOptions {
  /** From a field (`lat`, `name`, a setting, or `ignore`) to a column's header or number, perhaps with `:unit`. */
  readonly columns?: readonly (readonly [field: string, column: string])[];
  /** Whether the rows are stations or the points of ships' tracks. */
  readonly rows?: 'stations' | 'tracks';
}

/** The top of a table, for the user to map its columns. */
export interface Preview {
  readonly headers: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** What each column was taken for: a field, "part" of a coordinate, or "". */
  readonly fields: readonly string[];
  readonly tracks: boolean;
  /** The columns are the properties of features, whose positions are not among them. */
  readonly ofFeatures?: boolean;
  /** The positions are eastings and northings, not degrees. */
  readonly onGrid?: boolean;
}
