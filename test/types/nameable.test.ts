// A library that builds on ours must be able to emit its declarations, from any one entry point.
import ts from "typescript";
import { expect, test } from "vitest";
import { directUses, isInSignature, isType, loadEntries } from "../../scripts/publicApi";
import { userProject } from "../userProject";

const { checker, entries } = loadEntries();

test.each(Object.entries(entries))("%s exports each type that its signatures name", (_, names) => {
  const exported = [...names.values()];
  const values = exported.filter((statement) => !isType(statement));
  const named = values.flatMap((value) => directUses(checker, value, isInSignature)).filter(isType);
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter((type) => !exported.includes(type)).map(({ name }) => name.text)).toEqual([]);
});

/** Exports whose inferred types spell out a function's signature, or the members of a type. */
function usesOf(name, statement) {
  const spread = (type) => `(value: Spreadable<${type}>) => ({ ...value })`;
  if (isType(statement)) {
    const required = statement.typeParameters?.filter((parameter) => !parameter.default) ?? [];
    const typeArguments = required.length > 0 ? `<${required.map(() => "any")}>` : "";
    return [spread(`ours.${name}${typeArguments}`)];
  }
  if (!ts.isFunctionDeclaration(statement)) return [`[ours.${name}]`];
  return [
    `ours.${name}.bind(null)`,
    `wrap(ours.${name})`,
    spread(`ReturnType<typeof ours.${name}>`),
    spread(`Parameters<typeof ours.${name}>[number]`),
  ];
}

test.each(Object.entries(entries))(
  "what a user derives from %s can be declared",
  (entry, names) => {
    const uses = [...names].flatMap(([name, statement]) => usesOf(name, statement));
    const source = `import * as ours from "${entry}";
    type Spreadable<Type> = Type extends string ? {} : Type extends object ? Type : {};
    declare function wrap<Args extends unknown[], Result>(
      work: (...args: Args) => Result,
    ): (...args: Args) => Result;
    ${uses.map((use, index) => `export const use${index} = ${use};`).join("\n")}`;
    const { write, errorsIn } = userProject();
    for (const file of ["library.mts", "library.cts"]) {
      const errors = errorsIn([write(file, source)], { verbatimModuleSyntax: false });
      expect(errors.map((error) => error.replace(/'use(\d+)'/, (_, at) => uses[at]))).toEqual([]);
    }
  },
);
