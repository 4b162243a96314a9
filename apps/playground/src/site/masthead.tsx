"use client";
import { type ReactNode, useEffect, useState } from "react";
import { lastTablesFragment } from "../state/use-address.ts";
import { PAGES } from "./pages.ts";
import { switchTheme } from "./theme.ts";

/** The header of every page. `children` are that page's own buttons. */
export function Masthead({ page, children }: { page: keyof typeof PAGES; children?: ReactNode }): ReactNode {
  const [tablesFragment, setTablesFragment] = useState("");
  useEffect(() => setTablesFragment(page === "tables" ? "" : lastTablesFragment()), [page]);
  return (
    <header className="masthead">
      <p className="brand">
        <svg viewBox="0 0 16 16" width={20} height={20} aria-hidden="true">
          <path className="single" d="M1 1h4v4H1z" />
          <path className="double" d="M1 6h9v4H1z" />
          <path className="triple" d="M1 11h14v4H1z" />
        </svg>
        Tote
      </p>
      <nav aria-label="Pages">
        {Object.entries(PAGES).map(([id, { name, address }]) => (
          <a
            key={id}
            href={id === "tables" ? address + tablesFragment : address}
            aria-current={id === page ? "page" : undefined}
          >
            {name}
          </a>
        ))}
      </nav>
      <div className="row">
        {children}
        <button
          type="button"
          className="icon"
          aria-label="Switch between light and dark"
          title="Light or dark"
          onClick={switchTheme}
        >
          <svg viewBox="0 0 16 16" width={15} height={15} aria-hidden="true">
            <circle cx={8} cy={8} r={6.5} fill="none" stroke="currentColor" strokeWidth={1.5} />
            <path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentColor" />
          </svg>
        </button>
      </div>
    </header>
  );
}
