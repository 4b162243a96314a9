/* Makes a learner's JavaScript ready for the sandbox. No edit adds or removes a line. */
import { type AnyNode, type ImportDeclaration, type Program, parse } from "acorn";
import { ancestor } from "acorn-walk";

type Edit = { start: number; end?: number; text: string };

function asRequire({ specifiers, source }: ImportDeclaration): string {
  return specifiers
    .map((specifier) => {
      const member =
        specifier.type === "ImportSpecifier" && "name" in specifier.imported
          ? `.${specifier.imported.name}`
          : "";
      return `const ${specifier.local.name} = require(${source.raw})${member};`;
    })
    .join("");
}

function moduleEdits({ body }: Program, code: string): Edit[] {
  const keepingLines = (start: number, end: number, text = ""): Edit => ({
    start,
    end,
    text: text + code.slice(start, end).replace(/[^\n]/g, ""),
  });
  return body.flatMap((node) => {
    if (node.type === "ImportDeclaration") return keepingLines(node.start, node.end, asRequire(node));
    if (node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration")
      return keepingLines(node.start, node.declaration?.start ?? node.end);
    return [];
  });
}

/** Its own name, or that of the variable that it is put in, perhaps through a wrapper such as memoize(…). */
function nameOf([node, parent, grandparent]: AnyNode[]): string | undefined {
  const isWrapped = parent?.type === "CallExpression" && parent.callee.type === "Identifier";
  const holder = isWrapped ? grandparent : parent;
  const id =
    (node && "id" in node && node.id) ||
    (holder?.type === "VariableDeclarator" && holder.id) ||
    (holder?.type === "AssignmentExpression" && holder.left);
  return id && id.type === "Identifier" ? id.name : undefined;
}

function countingEdits(program: Program): Edit[] {
  const edits: Edit[] = [];
  ancestor(program, {
    Function({ body }, _, ancestors) {
      const name = nameOf(ancestors.toReversed() as AnyNode[]);
      if (!name) return;
      const count = `__called("${name}")`;
      if (body.type === "BlockStatement") edits.push({ start: body.start + 1, text: `${count};` });
      else edits.push({ start: body.start, text: `(${count},` }, { start: body.end, text: ")" });
    },
  });
  return edits;
}

/** Parsed here because a browser's own SyntaxError does not say which line it is on. */
export function prepareJavaScript(
  source: string,
  countsCalls: boolean,
): { code: string } | { fault: { cause: string; line?: number } } {
  const code = source.replace(/^#!/, "//");
  try {
    const program = parse(code, {
      ecmaVersion: "latest",
      sourceType: /^\s*(import|export)\b[^(]/m.test(code) ? "module" : "script",
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
    });
    const edits = [...moduleEdits(program, code), ...(countsCalls ? countingEdits(program) : [])].sort(
      (a, b) => b.start - a.start,
    );
    return {
      code: edits.reduce(
        (text, { start, end = start, text: put }) => text.slice(0, start) + put + text.slice(end),
        code,
      ),
    };
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: { line: number } };
    return { fault: { cause: `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`, line: loc?.line } };
  }
}
