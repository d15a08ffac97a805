import { cpus } from "node:os";
import { benchFormats } from "./formats";
import { benchGather } from "./gather";
import { ours, printTargets, sizeOf, target } from "./report";
import { benchRows } from "./rows";
import { benchShaders } from "./shaders";

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log("| Task | Call | Bytes | Time | Right |\n| --- | --- | --: | --: | --- |");
await benchFormats();
await benchRows();
await benchShaders();
await benchGather();
target("Bytes in the whole root entry", sizeOf("*", ours), "at most", 8000);
printTargets();
