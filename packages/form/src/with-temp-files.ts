import type { TempFile } from '@bodycap/files'

type Primitive = string | number | bigint | boolean | symbol | null | undefined
type Opaque =
  Date | RegExp | URL | ArrayBufferView | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>

/** A schema's output as a handler gets it: each `File` is a `TempFile`, or the file of its `store`. */
export type WithTempFiles<T, Stored = TempFile> = unknown extends T
  ? T
  : T extends Primitive | Opaque
    ? T
    : T extends File
      ? Stored
      : T extends readonly unknown[]
        ? WithinList<T, Stored>
        : // A function, or an instance with private members, would not survive being mapped.
          { [Key in keyof T]: T[Key] } extends T
          ? { [Key in keyof T]: WithTempFiles<T[Key], Stored> }
          : T

/** An array type is resolved lazily, which a recursive type needs; a mapped tuple is not. */
type WithinList<T extends readonly unknown[], Stored> = T[number][] extends T
  ? T extends unknown[]
    ? WithTempFiles<T[number], Stored>[]
    : readonly WithTempFiles<T[number], Stored>[]
  : { [Key in keyof T]: WithTempFiles<T[Key], Stored> }
