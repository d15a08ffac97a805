import type { DescriptionOf, WgslArray, WgslStruct } from "./wgslType";

/** What `writeWgslValue` takes for a type. It is `unknown` where TypeScript does not know the type. */
export type WgslInput<Type> = InputOf<ShapeOf<Type>>;

/** What `readWgslValue` gives for a type. It is `unknown` where TypeScript does not know the type. */
export type WgslValue<Type> = ValueOf<ShapeOf<Type>>;

/** The outermost layer of a type or a member. */
type ShapeOf<Type> = Type extends string
  ? ShapeOfName<Type>
  : Type extends WgslArray
    ? { element: DescriptionOf<Type> }
    : Type extends Omit<WgslStruct, "members">
      ? ShapeOfStruct<DescriptionOf<Type>>
      : Type extends { readonly type: infer Inner }
        ? ShapeOf<Inner>
        : "unknown";

/** Only the start of a name is read, so an element's name may run on into its count. */
type ShapeOfName<Name> = Name extends `${string}array${string}<${infer Element}`
  ? { element: Element }
  : Name extends `${string}${"vec" | "mat"}${string}`
    ? "numbers"
    : Name extends `${string}${"f32" | "f16" | "i32" | "u32"}${string}`
      ? "number"
      : "unknown";

type ShapeOfStruct<Members> = unknown extends Members
  ? "unknown"
  : string extends keyof Members
    ? "unknown"
    : { members: Members };

type InputOf<Shape> = Shape extends "number"
  ? number
  : Shape extends "numbers"
    ? ArrayLike<number>
    : Shape extends { element: infer Element }
      ? | ArrayLike<WgslInput<Element>>
        | (ShapeOf<Element> extends "numbers" ? ArrayLike<number> : never)
      : Shape extends { members: infer Members }
        ? { readonly [Name in keyof Members]: WgslInput<Members[Name]> }
        : unknown;

type ValueOf<Shape> = Shape extends "number"
  ? number
  : Shape extends "numbers"
    ? number[]
    : Shape extends { element: infer Element }
      ? WgslValue<Element>[]
      : Shape extends { members: infer Members }
        ? { -readonly [Name in keyof Members]: WgslValue<Members[Name]> }
        : unknown;
