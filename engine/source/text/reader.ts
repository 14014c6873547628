/** Gives one kind to the fields of a column that have it. */
export interface FieldReader<Kind> {
  read(text: string): Kind | undefined;
  /** Why fields that look like this kind stay text. It follows the words `Column "X" of source "S"`. */
  readonly doubt?: string;
}
