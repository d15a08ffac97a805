/** A host-shareable type as WGSL spells it, or a result of `wgslStruct` or `wgslArray`. */
export type WgslType = PlainTypeName | (string & {}) | WgslStruct | WgslArray;

/** For an editor to complete. */
type PlainTypeName =
  | `${"f" | "i" | "u"}32`
  | "f16"
  | `atomic<${"i32" | "u32" | "vec2u"}>`
  | `vec${2 | 3 | 4}${"f" | "h" | "i" | "u"}`
  | `mat${2 | 3 | 4}x${2 | 3 | 4}${"f" | "h"}`;

/** A type, or a type with WGSL's `@align` and `@size` in bytes. */
export type WgslMember = WgslType | WgslAttributedMember;

/** A member for `wgslStruct` that has `@align` or `@size`, in bytes. */
export interface WgslAttributedMember {
  readonly type: WgslType;
  readonly align?: number | undefined;
  readonly size?: number | undefined;
}

/** In bytes. */
export interface WgslLayout {
  size: number;
  align: number;
  /** The distance between elements; arrays only. */
  stride?: number;
}

export interface WgslMemberLayout extends WgslLayout {
  offset: number;
  /** It is not enumerable, so `{ ...member }` drops it. */
  type: WgslType;
}

export interface WgslStruct<
  Member extends string = string,
  Members = unknown,
> extends Described<Members> {
  name: string;
  size: number;
  align: number;
  members: Record<Member, WgslMemberLayout> & ArrayStrides<Members>;
  /** WGSL that declares this struct and each one nested in it, once. */
  source: string;
}

export interface WgslArray<Element = unknown> extends Described<Element> {
  /** The type as WGSL spells it. */
  name: string;
  size: number;
  align: number;
  stride: number;
  /** The declarations of the structs in its element. */
  source: string;
}

/** Keeps what a type was made from, for TypeScript to infer its values. */
interface Described<Description> {
  /** Never there at run time. With `object` in the union, it stops no assignment. */
  readonly "~described"?: { as: Description } | object;
}

export type DescriptionOf<Type extends Described<unknown>> = [
  Extract<Type["~described"], { as: unknown }>,
] extends [{ as: infer Description }]
  ? Description
  : unknown;

/** A `stride` for each member that is known to be an array. */
type ArrayStrides<Members> = {
  [Name in keyof Members as Members[Name] extends ArrayMember ? Name : never]: { stride: number };
};

type ArrayType = WgslArray | `${string}array${string}`;
type ArrayMember = ArrayType | { readonly type: ArrayType };
