import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ServiceWorkerStarter } from "../site/offline.tsx";
import { RESTORE_THEME_SCRIPT } from "../site/theme.ts";
import "../ui/theme.css";
import "../ui/controls.css";
import "../site/site.css";

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath fill='%230072b2' d='M1 1h4v4H1z'/%3E%3Cpath fill='%23e69f00' d='M1 6h9v4H1z'/%3E%3Cpath fill='%23a23f8c' d='M1 11h14v4H1z'/%3E%3C/svg%3E";

export const metadata: Metadata = {
  title: { default: "Tote playground", template: "%s · Tote" },
  description: "Learn dynamic programming by marking and buying football-pool tickets.",
  icons: ICON,
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script>{RESTORE_THEME_SCRIPT}</script>
      </head>
      <body>
        {children}
        <ServiceWorkerStarter />
        <noscript>The playground computes in your browser, so it needs JavaScript.</noscript>
      </body>
    </html>
  );
}
