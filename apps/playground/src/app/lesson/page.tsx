import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LessonScreen } from "../../screens/lesson/lesson-screen.tsx";

export const metadata: Metadata = { title: "Lesson" };

export default function Page(): ReactNode {
  return <LessonScreen />;
}
