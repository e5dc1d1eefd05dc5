/** The one way from this package into the engine. */
import { numberProblem } from "./numbering.js";
import type { Drawing, Problem } from "./problem.js";
import { readReply } from "./reply.js";
import { writeRequest } from "./request.js";
import { MEMORY, run } from "./runtime.js";

/** `name` says in a message what could not be drawn. */
export async function draw(
  problem: Problem,
  name: string,
  maxMemory = MEMORY.usual,
): Promise<Drawing> {
  const numbering = numberProblem(problem);
  const reply = await run(writeRequest(problem, numbering), name, maxMemory);
  const drawing = readReply(reply, problem, numbering);
  for (const axis of ["width", "height"] as const) {
    const bound = problem.options.bound[axis];
    const excess = Math.ceil(drawing.bounds[axis] - bound);
    if (bound > 0 && excess > 1)
      drawing.notices.push(`max${axis} is not met: the nearest drawing exceeds it by ${excess} px`);
  }
  return drawing;
}
