import { BLACKBOARD } from "./blackboard.ts";
import { BRIGHTSPACE } from "./brightspace.ts";
import { CANVAS } from "./canvas.ts";
import { MOODLE } from "./moodle.ts";
import { PLAIN } from "./plain.ts";
import type { CourseSystem } from "./system.ts";

/**
 * The supported course systems. They try to read a gradebook file in this order. Canvas is before Moodle
 * because its gradebook is easier to recognise.
 */
export const SYSTEMS: readonly CourseSystem[] = [CANVAS, MOODLE, BLACKBOARD, BRIGHTSPACE, PLAIN];
