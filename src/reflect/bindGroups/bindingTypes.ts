// How the type of an entry point or a shader tells `bindGroupEntries` which names it needs.
// Throughout, `unknown` needs are those that the types cannot know. They are left to run time.
import type { IfSure } from "../../base/ifSure";

// Not an interface, which a user's declarations could not spell out.
type Need = { name: string; slot: { group: number; binding: number } };

/** `Needs` is a union of `Need`s. */
export type Needing<Needs> = {
  /**
   * Never there at run time. The first type keeps entry points apart in a list or a choice, where
   * TypeScript would merge them. The second still lets one be assigned to another.
   */
  readonly "~needs"?: { exactly: (needs: Needs) => Needs } | { exactly: unknown; other?: never };
};

/** What the `resources` of a call of `bindGroupEntries` lack. */
export type MissingResources<Resources, From, Group> = IfSure<
  [MissingNames<Resources, From, Group>] extends [never] ? false : true,
  Record<MissingNames<Resources, From, Group>, never>,
  unknown
>;

/** The values of `Resources` that `bindGroupEntries` may return. */
export type BoundResource<Resources, From, Group> = IfSure<
  unknown extends NeedsOfAll<From> ? false : true,
  Exclude<Resources[keyof Resources & NeedsInGroup<From, Group>["name"]], undefined>,
  Exclude<Resources[keyof Resources], undefined>
>;

type MissingNames<Resources, From, Group> =
  unknown extends NeedsOfAll<From>
    ? never
    : true extends HasChoice<From> | IsAnyOfSeveral<Group>
      ? never
      : UnfilledNames<NeedsInGroup<From, Group>, PossibleKeys<Resources>>;

/** The names of each slot that none of `Keys` fills. */
type UnfilledNames<Needs extends Need, Keys> = Exclude<
  Needs,
  { slot: Extract<Needs, { name: Keys }>["slot"] }
>["name"];

type NeedsInGroup<From, Group> = Extract<NeedsOfAll<From>, Need & { slot: { group: Group } }>;

type NeedsOfAll<From> = NeedsOfOne<From extends Iterable<infer Source> ? Source : From>;

type NeedsOfOne<Source> = Source extends unknown
  ? "~needs" extends keyof Source
    ? Extract<Source["~needs"], Giving<unknown>> extends Giving<infer Needs>
      ? Needs
      : unknown
    : unknown
  : never;

type Giving<Needs> = { exactly: (needs: never) => Needs };

/** A list that is written in place shows which of its items are choices. */
type HasChoice<From> =
  | IsChoice<From>
  | (From extends readonly unknown[]
      ? { [Index in keyof From]: number extends Index ? false : IsChoice<From[Index]> }[number]
      : false);

/** Whether the members of a union differ in their needs. */
type IsChoice<Option, All = Option> = Option extends unknown
  ? [NeedsOfAll<All>] extends [NeedsOfAll<Option>]
    ? false
    : true
  : never;

type IsAnyOfSeveral<Group, All = Group> = number extends Group
  ? true
  : Group extends unknown
    ? [All] extends [Group]
      ? false
      : true
    : never;

/** A value of the type `object` may have any key. It differs from `{}` in that no string fits it. */
type PossibleKeys<Resources> = Resources extends unknown
  ? [keyof Resources, string] extends [never, Exclude<string, Resources>]
    ? string
    : keyof Resources
  : never;
