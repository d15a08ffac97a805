import { bindGroupTask, entryPointsTask } from "./bindGroups";
import { bulkTasks } from "./bulk";
import { commandTask } from "./command";
import { copyTasks } from "./copies";
import { filterTasks } from "./filtering";
import { firstCallTasks } from "./firstCalls";
import { formatTasks } from "./formats";
import { heldValueTasks } from "./heldValues";
import { reflectTasks } from "./reflect";
import { rowTasks } from "./rows";
import { shaderTasks } from "./shaders";
import { structTasks } from "./structs";
import { allocating, type Task } from "./task";
import { texelTasks } from "./texels";
import { vertexTask } from "./vertices";

export const tasks: Task[] = [
  ...formatTasks,
  ...copyTasks,
  ...rowTasks.map(allocating),
  ...structTasks,
  ...heldValueTasks,
  ...bulkTasks,
  vertexTask,
  ...firstCallTasks,
  ...texelTasks,
  ...reflectTasks,
  bindGroupTask,
  entryPointsTask,
  ...shaderTasks,
  commandTask,
  ...filterTasks,
];
