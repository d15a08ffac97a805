// Walks a function's body by WGSL's rules of scope: https://www.w3.org/TR/WGSL/#declaration-and-scope
import type { Declaration } from "./declarations";
import type { ShaderModule } from "./shaderModule";
import {
  declaredNameAt,
  listItems,
  namedItems,
  skipAttributes,
  typeAndValue,
  withoutParentheses,
  type Named,
} from "./syntax";
import { after, failAt, tokenText, type Span } from "./tokens";

/** A handle is a texture or a sampler. It is known by the variable or the parameter that it comes from. */
export interface BodyVisitor {
  variable: (variable: Declaration) => void;
  /** `handles` gives the handle that each argument may be. */
  call: (callee: Declaration, handles: () => (Named | undefined)[]) => void;
  sampling: (texture: Named, sampler: Named) => void;
}

interface Scopes {
  module: ShaderModule;
  /** The innermost local or parameter of each name. */
  locals: Map<string, Local | undefined>;
  /** All that are in scope, the latest last. */
  declared: Local[];
  /** The last token of each open scope, the innermost last. */
  ends: number[];
}

interface Local {
  name: string;
  handle: Named | undefined;
  /** The last token of its scope. */
  scopeEnd: number;
  hides: Local | undefined;
}

export function functionParameters(module: ShaderModule, fn: Declaration): Named[] {
  if (tokenText(module, fn.nameAt + 1) !== "(") failAt(module, fn.nameAt, "its parameters");
  return namedItems(module, fn.nameAt + 1);
}

/** Tells `visitor` of each mention of a variable or a function of the module, and of each sampling. */
export function walkBody(
  module: ShaderModule,
  fn: Declaration,
  parameters: Named[],
  visitor: BodyVisitor,
): void {
  const bodyEnd = after(module, fn.end) - 1;
  const scopes: Scopes = { module, locals: new Map(), declared: [], ends: [bodyEnd] };
  for (const parameter of parameters) declare(scopes, parameter.nameAt, parameter);

  // A local's name means the outer declaration until its own has ended.
  let declaring: { start: number; nameAt: number } | undefined;
  for (let at = fn.end + 1; at < bodyEnd; at++) {
    const token = tokenText(module, at);
    switch (token) {
      case ".":
        // A member's name follows.
        at++;
        break;
      case "@":
        at = skipAttributes(module, at) - 1;
        break;
      case "{":
        scopes.ends.push(after(module, at) - 1);
        break;
      case "for":
        scopes.ends.push(endOfLoop(module, at));
        break;
      case "}":
        leaveScopes(scopes, at);
        break;
      case "let":
      case "const":
      case "var":
        declaring = { start: at, nameAt: declaredNameAt(module, at) };
        at = declaring.nameAt;
        break;
      case ";":
        if (declaring) declareLocal(scopes, { ...declaring, end: at });
        declaring = undefined;
        break;
      default:
        if (!scopes.locals.get(token)) visitName(scopes, token, at, visitor);
    }
  }
}

function visitName(scopes: Scopes, name: string, at: number, visitor: BodyVisitor): void {
  const declaration = scopes.module.declarations.get(name);
  if (declaration?.keyword === "var") {
    visitor.variable(declaration);
  } else if (declaration?.keyword === "fn") {
    visitor.call(declaration, () => argumentHandles(scopes, at + 1));
  } else if (
    !declaration &&
    (name.startsWith("textureSample") || name.startsWith("textureGather"))
  ) {
    // A gather may take a component first, which is a constant and so no handle.
    const [texture, sampler] = argumentHandles(scopes, at + 1).filter((item) => item !== undefined);
    if (texture !== undefined && sampler !== undefined) visitor.sampling(texture, sampler);
  }
}

function argumentHandles(scopes: Scopes, opener: number): (Named | undefined)[] {
  return listItems(scopes.module, opener).map((item) => findHandleOf(scopes, item));
}

/** WGSL has no operation on handles, so only a bare name can be one. */
function findHandleOf({ module, locals }: Scopes, { start, end }: Span): Named | undefined {
  if (end !== start + 1) return undefined;
  const name = tokenText(module, start);
  const local = locals.get(name);
  if (local) return local.handle;
  const declaration = module.declarations.get(name);
  return declaration?.keyword === "var" ? declaration : undefined;
}

/** What the header of a `for` declares lasts to the end of its body. */
function endOfLoop(module: ShaderModule, forAt: number): number {
  const bodyAt = skipAttributes(module, after(module, forAt + 1));
  if (tokenText(module, bodyAt) !== "{") failAt(module, forAt, "a header and a body");
  return after(module, bodyAt) - 1;
}

function declareLocal(scopes: Scopes, local: Named): void {
  const { module } = scopes;
  const { value } = typeAndValue(module, local);
  const handle = value && findHandleOf(scopes, withoutParentheses(module, value.start, value.end));
  declare(scopes, local.nameAt, handle);
}

function declare(scopes: Scopes, nameAt: number, handle: Named | undefined): void {
  const { module, locals, declared, ends } = scopes;
  const name = tokenText(module, nameAt);
  const local = { name, handle, scopeEnd: ends.at(-1)!, hides: locals.get(name) };
  locals.set(name, local);
  declared.push(local);
}

function leaveScopes({ locals, declared, ends }: Scopes, at: number): void {
  while (ends.at(-1) === at) ends.pop();
  while (declared.at(-1)?.scopeEnd === at) {
    const { name, hides } = declared.pop()!;
    locals.set(name, hides);
  }
}
