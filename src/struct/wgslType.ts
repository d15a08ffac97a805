/** A host-shareable type as WGSL spells it, or a result of `wgslStruct` or `wgslArray`. */
export type WgslType = string | WgslStruct | WgslArray;

/** A type, or a type with WGSL's `@align` and `@size` in bytes. */
export type WgslMember = WgslType | WgslAttributedMember;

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
}

export interface WgslStruct<Member extends string = string> {
  name: string;
  size: number;
  align: number;
  members: Record<Member, WgslMemberLayout>;
  /** WGSL that declares this struct and each one nested in it, once. */
  source: string;
}

export interface WgslArray {
  /** The type as WGSL spells it. */
  name: string;
  size: number;
  align: number;
  stride: number;
  /** The declarations of the structs in its element. */
  source: string;
}
