import type { ReactNode } from "react";
import type { Language } from "../../../sandbox/protocol.ts";
import type { TableName } from "../../../worker/judge/protocol.ts";

export interface Exercise {
  /** In links and stored code, so it never changes. */
  id: string;
  title: string;
  task: TableName | "suite";
  brief: ReactNode;
  /** The signature, and none of the idea. */
  starters: Record<Language, string>;
  hints: readonly string[];
  solutions: Record<Language, string>;
}
