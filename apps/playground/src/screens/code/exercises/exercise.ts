import type { ReactNode } from "react";
import type { Language } from "../../../sandbox/protocol.ts";
import type { TableName } from "../../../worker/judge/protocol.ts";

export interface Exercise {
  /** Links and storage keys contain the id, so it must never change. */
  id: string;
  title: string;
  task: TableName | "suite";
  /** The instructions above the editor. */
  brief: ReactNode;
  /** The code that the editor starts with. It must not reveal how to solve the exercise. */
  starters: Record<Language, string>;
  hints: readonly string[];
  solutions: Record<Language, string>;
}
