import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CodeScreen } from "../../screens/code/code-screen.tsx";

export const metadata: Metadata = { title: "Code" };

export default function Page(): ReactNode {
  return <CodeScreen />;
}
