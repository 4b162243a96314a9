import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ProblemScreen } from "../../screens/problem/problem-screen.tsx";

export const metadata: Metadata = { title: "The problem" };

export default function Page(): ReactNode {
  return <ProblemScreen />;
}
