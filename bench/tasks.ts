import { bindGroupTask } from "./bindGroups";
import { bulkTasks } from "./bulk";
import { formatTasks } from "./formats";
import { gatherTask } from "./gather";
import { reflectTasks } from "./reflect";
import { rowTasks } from "./rows";
import { shaderTasks } from "./shaders";
import { structTasks } from "./structs";
import type { Task } from "./task";
import { texelTasks } from "./texels";
import { vertexTask } from "./vertices";

export const tasks: Task[] = [
  ...formatTasks,
  ...rowTasks,
  ...structTasks,
  ...bulkTasks,
  vertexTask,
  ...texelTasks,
  ...reflectTasks,
  bindGroupTask,
  ...shaderTasks,
  gatherTask,
];
