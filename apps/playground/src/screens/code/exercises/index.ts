import { editDistance } from "../../../edit-distance/exercise.tsx";
import { buying } from "./buying.tsx";
import type { Exercise } from "./exercise.ts";
import { marking } from "./marking.tsx";
import { program } from "./program.tsx";

export const EXERCISES: readonly Exercise[] = [marking, buying, program, editDistance];
