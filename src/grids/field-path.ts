type Leaf = string | number | bigint | boolean | Date | readonly unknown[] | ((...args: never) => unknown)

/** The keys of a row, and its dotted paths up to four levels deep. The limit ends the paths of a recursive type. */
export type FieldPath<Row, Above extends unknown[] = []> = Above['length'] extends 4
  ? never
  : Row extends unknown
    ? {
        [Name in keyof Row & string]: NonNullable<Row[Name]> extends Leaf
          ? Name
          : Name | `${Name}.${FieldPath<NonNullable<Row[Name]>, [...Above, Name]>}`
      }[keyof Row & string]
    : never

/** What a row holds at a key or a dotted path. */
export type FieldValue<Row, Path extends string> = Row extends unknown
  ? Path extends keyof Row
    ? Row[Path]
    : Path extends `${infer Name extends keyof Row & string}.${infer Rest}`
      ? FieldValue<Row[Name], Rest>
      : undefined
  : never
