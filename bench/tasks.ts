import { formatTasks } from "./formats";
import { gatherTask } from "./gather";
import { reflectTasks } from "./reflect";
import { rowTasks } from "./rows";
import { shaderTasks } from "./shaders";
import { structTasks } from "./structs";
import type { Task } from "./task";
import { texelTasks } from "./texels";

export const tasks: Task[] = [
  ...formatTasks,
  ...rowTasks,
  ...structTasks,
  ...texelTasks,
  ...reflectTasks,
  ...shaderTasks,
  gatherTask,
];
