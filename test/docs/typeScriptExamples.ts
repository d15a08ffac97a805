import * as std from "../../src";
import * as preprocess from "../../src/preprocess";
import * as reflect from "../../src/reflect";
import { blocks } from "./blocks";

// The reference leaves its imports out.
const imports = Object.entries({ "": std, "/preprocess": preprocess, "/reflect": reflect })
  .map(([path, module]) => `import { ${Object.keys(module)} } from "webgpu-std${path}";`)
  .join(" ");

/** The TypeScript blocks, each as a module. Those for engines run in test/integration/engines. */
export const examples = blocks
  .filter(({ where, language }) => language === "ts" && !where.startsWith("docs/engines.md"))
  .map(({ where, code }) => ({
    where,
    name: where.replace(/\W/g, "-"),
    code: `${where.includes("reference") ? imports : "export {};"}\n${code}`,
  }));
