import type { ReactNode } from "react";
import { TablesScreen } from "../screens/tables/tables-screen.tsx";

export default function Page(): ReactNode {
  return <TablesScreen />;
}
