/** What the files in standalone/ have in common, however their code was made. */
import { format, resolveConfig } from "prettier";
import { notice } from "./notice";
import { toJavaScript } from "./toJavaScript";

/** The notice and then `parts`, which are TypeScript, formatted as the .ts or .js file `path`. */
export async function fileToCopy(parts: string[], path: string): Promise<string> {
  const options = { ...(await resolveConfig("src/index.ts")), filepath: path };
  const typeScript = [notice(), ...parts].join("\n\n");
  return format(path.endsWith(".js") ? toJavaScript(typeScript) : typeScript, options);
}
