import { writeFileSync } from "node:fs";
import { generatedPages } from "./docsSource";

for (const [path, text] of await generatedPages()) writeFileSync(path, text);
