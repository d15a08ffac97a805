import type { TypeNode } from "../../struct/typeNode";
import type { WgslType } from "../../struct/wgslType";
import type { WgslLocation } from "../reflection";
import { readDeclarations, type Declaration } from "./declarations";
import type { Constant } from "./scalarValue";
import {
  failAt,
  failLimit,
  failNesting,
  maxNesting,
  tokenize,
  type Span,
  type Tokens,
} from "./tokens";
import { WgslFault } from "./wgslFault";

/** All that one call knows of the shader. Its meaning is worked out when it is asked for, and once. */
export interface ShaderModule extends Tokens {
  declarations: Map<string, Declaration>;
  /** The value that the pipeline gives to an override. */
  overridden: Map<Declaration, number>;
  /** Whether an override that the pipeline does not set counts as having no value. */
  ignoresDefaults: boolean;
  aliases: Memo<TypeName>;
  constants: Memo<Constant>;
  constantsWithoutDefaults: Memo<Constant>;
  unshareableParts: Memo<Span | undefined>;
  typeNodes: Memo<TypeNode>;
  publicTypes: Map<TypeNode, WgslType>;
  /** By name, for each struct that has any. */
  memberLocations: Map<TypeNode, Map<string, number | "builtin">>;
  locations: Memo<WgslLocation[]>;
  /** A rough count of the memory that the result takes. */
  bytesCharged: number;
}

/** A type once its aliases are followed. Its arguments are yet to be read. */
export interface TypeName extends Span {
  /** Empty if the module declares the name, and so hides any built-in. */
  builtIn: string;
  struct: Declaration | undefined;
  templateArguments: Span[];
}

/** Answers by the token that they are about. */
interface Memo<Answer> {
  answers: Map<number, Answer>;
  /** Why the others have none. */
  faults: Map<number, WgslFault>;
  /** The tokens whose answers are being worked out. */
  pending: Set<number>;
}

export function readShaderModule(code: string): ShaderModule {
  const tokens = tokenize(code);
  const memo = <Answer>(): Memo<Answer> => ({
    answers: new Map(),
    faults: new Map(),
    pending: new Set(),
  });
  return {
    declarations: readDeclarations(tokens),
    overridden: new Map(),
    ignoresDefaults: false,
    aliases: memo(),
    constants: memo(),
    constantsWithoutDefaults: memo(),
    unshareableParts: memo(),
    typeNodes: memo(),
    publicTypes: new Map(),
    memberLocations: new Map(),
    locations: memo(),
    bytesCharged: 0,
    // Last, since V8 is slow to add properties after a spread.
    ...tokens,
  };
}

/** The same shader, as it would be if its overrides had no defaults. */
export function withoutDefaults(module: ShaderModule): ShaderModule {
  return { ...module, ignoresDefaults: true, constants: module.constantsWithoutDefaults };
}

/** The answer about the token `at`. It refuses a cycle, and a chain that would overflow the stack. */
export function workOutOnce<Answer>(
  tokens: Tokens,
  { answers, faults, pending }: Memo<Answer>,
  at: number,
  workOut: () => Answer,
): Answer {
  if (answers.has(at)) return answers.get(at)!;
  // eslint-disable-next-line @typescript-eslint/only-throw-error
  if (faults.has(at)) throw faults.get(at)!;
  if (pending.has(at)) failCycle(tokens, at);
  if (pending.size === maxNesting) failNesting(tokens, at, "references");
  pending.add(at);
  try {
    const answer = workOut();
    answers.set(at, answer);
    return answer;
  } catch (error) {
    if (error instanceof WgslFault) faults.set(at, error);
    throw error;
  } finally {
    pending.delete(at);
  }
}

export function failCycle(tokens: Tokens, at: number): never {
  return failAt(tokens, at, "no cycle, but this leads back to itself");
}

/** About what V8 takes for each, with all that leads to it. */
const bytesOf = {
  struct: 640,
  member: 180,
  resource: 450,
  entryPoint: 450,
  handleStep: 200,
  use: 64,
  listItem: 8,
};
const maxResultBytes = 420e6;

/** A result can be far larger than its shader, as when many entry points share many resources. */
export function charge(
  module: ShaderModule,
  at: number,
  kind: keyof typeof bytesOf,
  count = 1,
): void {
  module.bytesCharged += count * bytesOf[kind];
  if (module.bytesCharged > maxResultBytes) {
    failLimit(module, at, "a shader whose reflection takes under 420 MB");
  }
}
