import type { IfSure } from "../base/ifSure";
import type { DescriptionOf, WgslArray, WgslStruct } from "../struct/wgslType";

// The two public types are conditions of their own. As mere aliases they would lose their names in a
// user's generic wrapper, whose declaration could then not be emitted.

/**
 * What `writeWgslValue` takes for a type. It is `unknown` where TypeScript does not know the type.
 * By default each vector, matrix and array is a list, which you can index. With `"all"` as `Forms`, it
 * also allows the other forms, such as `{x, y, z}` and bytes.
 */
export type WgslInput<Type, Forms extends InputForms = "lists"> = [Type] extends [unknown]
  ? | (Type extends unknown ? InputOf<ShapeOf<Type>, Forms> : never)
    | WhileGeneric<Type, WgslValue<Type>>
  : never;

/** A value that was read always fits, which TypeScript cannot see while `Type` is generic. */
type WhileGeneric<Type, Value> = IfSure<[Type] extends [unknown] ? true : false, never, Value>;

type InputForms = "lists" | "all" | "partial";

/** What `readWgslValue` gives for a type. It is `unknown` where TypeScript does not know the type. */
export type WgslValue<Type> = Type extends unknown ? ValueOf<ShapeOf<Type>> : never;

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
  : Name extends `${string}vec${infer Rows extends 2 | 3 | 4}${string}`
    ? { rows: Rows }
    : Name extends `${string}mat${string}x${infer Rows extends 2 | 3 | 4}${string}`
      ? { rows: Rows; isMatrix: true }
      : Name extends `${string}${"vec" | "mat"}${string}`
        ? { rows: 2 }
        : Name extends `${string}${"f32" | "f16" | "i32" | "u32"}${string}`
          ? "number"
          : "unknown";

type ShapeOfStruct<Members> = unknown extends Members
  ? "unknown"
  : string extends keyof Members
    ? "unknown"
    : { members: Members };

type InputOf<Shape, Forms extends InputForms> = Shape extends "number"
  ? number
  : Shape extends { rows: infer Rows }
    ? | ArrayLike<number>
      | Beyond<
          Forms,
          Shape extends { isMatrix: true }
            ? readonly (ArrayLike<number> | NamedComponents<Rows>)[]
            : NamedComponents<Rows>
        >
    : Shape extends { element: infer Element }
      ? | ArrayLike<WgslInput<Element, Forms> | (Forms extends "partial" ? undefined : never)>
        | (ShapeOf<Element> extends { rows: number } ? ArrayLike<number> : never)
        // With the plain array, TypeScript 7 blames a wrong element, and not its difference from bytes.
        | Beyond<Forms, LaidOut | readonly WgslInput<Element, Forms>[]>
      : Shape extends { members: infer Members }
        ? MembersInput<Members, Forms> | Beyond<Forms, LaidOut>
        : unknown;

type MembersInput<Members, Forms extends InputForms> = Forms extends "partial"
  ? { readonly [Name in keyof Members]?: WgslInput<Members[Name], Forms> | LeftOut<Name> }
  : { readonly [Name in keyof Members]: WgslInput<Members[Name], Forms> };

/** An object that leaves out a member called `toString` still inherits one. */
type LeftOut<Name> =
  | (Name extends keyof typeof Object.prototype ? (typeof Object.prototype)[Name] : never)
  | undefined;

/** A form that `"lists"` leaves out. */
type Beyond<Forms, Form> = Forms extends "lists" ? never : Form;

type LaidOut = ArrayBufferLike | DataView;

type NamedComponents<Rows> =
  Components<"x" | "y", "z", "w", Rows> | Components<"r" | "g", "b", "a", Rows>;

type Components<
  FirstTwo extends string,
  Third extends string,
  Fourth extends string,
  Rows,
> = Readonly<
  Record<FirstTwo | (Rows extends 2 ? never : Third) | (Rows extends 4 ? Fourth : never), number> &
    Partial<Record<Third | Fourth, number>>
>;

type ValueOf<Shape> = Shape extends "number"
  ? number
  : Shape extends { rows: number }
    ? number[]
    : Shape extends { element: infer Element }
      ? WgslValue<Element>[]
      : Shape extends { members: infer Members }
        ? { -readonly [Name in keyof Members]: WgslValue<Members[Name]> }
        : unknown;
