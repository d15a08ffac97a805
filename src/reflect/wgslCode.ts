// How the type of a shader's text carries what it declares. Committed modules rely on these shapes.
import type { Needing } from "./bindGroups/bindingTypes";
import type {
  WgslBindingLayout,
  WgslEntryPoint,
  WgslLocation,
  WgslReflection,
  WgslResource,
} from "./reflection";

/** A shader's text, as a module from `typeScriptFromWgsl` exports it. At run time, a plain string. */
export type WgslCode<Declarations> = string & { readonly "~declares": Declarations };

/** What `reflectWgsl` gives for a `WgslCode`. */
export type WgslReflectionOf<Declarations> = unknown extends Declarations
  ? WgslReflection
  : Declarations extends {
        structs: infer Structs;
        resources: infer Resources;
        entryPoints: infer EntryPoints;
      }
    ? {
        structs: Structs;
        resources: { [Name in keyof Resources]: ResourceOf<Resources[Name]> };
        entryPoints: {
          [Name in keyof EntryPoints]: EntryPointOf<EntryPoints[Name]> &
            NeedsOf<Declarations, EntryPoints[Name]["uses" & keyof EntryPoints[Name]]>;
        };
      } & NeedsOf<Declarations, keyof Resources>
    : WgslReflection;

/** A stored module of version 1 has no `slots`. */
type NeedsOf<Declarations, Names> = Declarations extends { slots: infer Slots }
  ? Needing<Names extends keyof Slots ? { name: Names; slot: Slots[Names] } : never>
  : unknown;

/** A resource is declared as its type under its layout's key, as in `{ buffer: "vec4f" }`. */
type ResourceOf<Declared> = Omit<WgslResource, "type"> & {
  type: Declared[keyof Declared];
  layout: Required<Pick<WgslBindingLayout, keyof Declared & keyof WgslBindingLayout>>;
};

type EntryPointOf<Declared> = Omit<WgslEntryPoint, "stage" | "workgroupSize" | "inputs"> & {
  stage: Declared["stage" & keyof Declared];
  workgroupSize: Declared extends { hasWorkgroupSize: true }
    ? NonNullable<WgslEntryPoint["workgroupSize"]>
    : WgslEntryPoint["workgroupSize"];
  inputs: Declared extends { inputs: infer Names extends string[] }
    ? { [Index in keyof Names]: WgslLocation & { name: Names[Index] } }
    : WgslLocation[];
};
