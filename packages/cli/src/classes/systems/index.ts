import { BLACKBOARD } from "./blackboard.ts";
import { BRIGHTSPACE } from "./brightspace.ts";
import { CANVAS } from "./canvas.ts";
import { MOODLE } from "./moodle.ts";
import { PLAIN } from "./plain.ts";
import type { CourseSystem } from "./system.ts";

/** They try to read a gradebook in this order. Canvas is first, as its gradebook is easier to recognise. */
export const SYSTEMS: readonly CourseSystem[] = [CANVAS, MOODLE, BLACKBOARD, BRIGHTSPACE, PLAIN];
