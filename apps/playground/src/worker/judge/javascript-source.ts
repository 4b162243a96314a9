/* Rewrites a learner's JavaScript for the sandbox. No edit changes the line numbers that errors show. */
import {
  type AnyNode,
  type ImportDeclaration,
  type Pattern,
  type Program,
  parse,
  type VariableDeclaration,
} from "acorn";
import { ancestor, full } from "acorn-walk";
import type { CellsTask } from "../../sandbox/protocol.ts";

/** Replaces the code from `start` to `end` with `text`. Without `end`, it inserts the text. */
type Edit = { start: number; end?: number; text: string };

function lineAt(code: string, offset: number): number {
  return code.slice(0, offset).split("\n").length;
}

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

/** Turns imports into `require` calls and removes `export`, because the sandbox runs the code inside a function. */
function moduleEdits({ body }: Program, code: string): Edit[] {
  const replaceKeepingLines = (start: number, end: number, text = ""): Edit => ({
    start,
    end,
    text: text + code.slice(start, end).replace(/[^\n]/g, ""),
  });
  return body.flatMap((node) => {
    if (node.type === "ImportDeclaration") return replaceKeepingLines(node.start, node.end, asRequire(node));
    if (node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration")
      return replaceKeepingLines(node.start, node.declaration?.start ?? node.end);
    return [];
  });
}

/**
 * Returns a function's own name, or else the name of the variable that it is assigned to. For `const best =
 * memoize(() => …)`, it returns "best".
 */
function functionNameOf([node, parent, grandparent]: AnyNode[]): string | undefined {
  const isWrapped = parent?.type === "CallExpression" && parent.callee.type === "Identifier";
  const container = isWrapped ? grandparent : parent;
  const id =
    (node && "id" in node && node.id) ||
    (container?.type === "VariableDeclarator" && container.id) ||
    (container?.type === "AssignmentExpression" && container.left);
  return id && id.type === "Identifier" ? id.name : undefined;
}

function namesIn(pattern: Pattern | null): string[] {
  if (!pattern || pattern.type === "MemberExpression") return [];
  if (pattern.type === "Identifier") return [pattern.name];
  if (pattern.type === "ArrayPattern") return pattern.elements.flatMap(namesIn);
  if (pattern.type === "ObjectPattern")
    return pattern.properties.flatMap((part) => namesIn(part.type === "Property" ? part.value : part));
  return namesIn(pattern.type === "RestElement" ? pattern.argument : pattern.left);
}

/** Every name that the code declares or assigns. */
function definedNames(program: Program): Set<string> {
  const names: string[] = [];
  full(program, (node) => {
    if ("id" in node) names.push(...namesIn(node.id ?? null));
    if (node.type === "AssignmentExpression") names.push(...namesIn(node.left));
  });
  return new Set(names);
}

/** Inserts code that reports each call, variable and return in the learner's code to the recorder. */
function recordingEdits(program: Program, code: string): Edit[] {
  const edits: Edit[] = [];
  const learnerNames = definedNames(program);
  const enclosingFunctionNames = (ancestors: AnyNode[]): (string | undefined)[] =>
    ancestors.flatMap((node, index) =>
      "params" in node ? [functionNameOf(ancestors.slice(0, index + 1).reverse())] : [],
    );
  const declare = (start: number, { declarations }: VariableDeclaration, ancestors: AnyNode[]): void => {
    const owner = enclosingFunctionNames(ancestors).findLast(Boolean) ?? "";
    const names = declarations.flatMap(({ id }) => namesIn(id));
    const text = names.map((name) => `;__recorder.addVariable("${owner}","${name}",()=>${name});`).join("");
    edits.push({ start, text });
  };
  ancestor(program, {
    CallExpression({ callee, optional }, _, ancestors) {
      const { start, end } = callee;
      const text = code.slice(start, end);
      // Skips calls to parameters. A wrapper such as memoize(f) calls the function through its parameter, and
      // that call would otherwise be counted twice.
      const parameters = (ancestors as AnyNode[]).flatMap((node) => ("params" in node ? node.params : []));
      if (optional || parameters.flatMap(namesIn).includes(text)) return;
      if (learnerNames.has(text)) edits.push({ start, end, text: `__recorder.watch("${text}",${text})` });
      else if (/^this\.\w+$/.test(text))
        edits.push({ start, end, text: `__recorder.watch("${text.slice(5)}",(...all)=>${text}(...all))` });
    },
    ReturnStatement({ argument, start }, _, ancestors) {
      const owner = enclosingFunctionNames(ancestors as AnyNode[]).at(-1);
      if (owner && argument)
        edits.push({
          start: argument.start,
          text: ` __recorder.recordReturnLine("${owner}",${lineAt(code, start)}),`,
        });
    },
    VariableDeclaration(node, _, ancestorNodes) {
      const ancestors = ancestorNodes as AnyNode[];
      const container = ancestors.at(-2)!;
      if (container.type === "Program" || container.type === "BlockStatement")
        declare(node.end, node, ancestors);
      else if (/^For/.test(container.type)) {
        const { body } = container as { body: AnyNode };
        if (body.type === "BlockStatement") declare(body.start + 1, node, ancestors);
      }
    },
  });
  return edits;
}

/** Rewrites table[m][d] as __recorder.entries.trace("table", line, 2, table)[m][d]. */
function tracingEdits(program: Program, code: string): Edit[] {
  const edits: Edit[] = [];
  ancestor(program, {
    Identifier(root, _, ancestorNodes) {
      const enclosingNodes = (ancestorNodes as AnyNode[]).toReversed();
      // The number of indices that follow the identifier: 2 for table[m][d].
      const depth = enclosingNodes.findIndex((node, index) => {
        const parent = enclosingNodes[index + 1];
        return !(
          parent?.type === "MemberExpression" &&
          parent.computed &&
          !parent.optional &&
          parent.object === node
        );
      });
      const consumer = enclosingNodes[depth + 1];
      const isValueUsed =
        !(consumer && "callee" in consumer && consumer.callee === enclosingNodes[depth]) &&
        !(consumer?.type === "UnaryExpression" && consumer.operator === "delete");
      if (depth === 0 || !isValueUsed) return;
      const { name, start, end } = root;
      edits.push({
        start,
        end,
        text: `__recorder.entries.trace("${name}",${lineAt(code, start)},${depth},${name})`,
      });
    },
  });
  return edits;
}

/**
 * Returns the rewritten code, or a syntax error with its line. We look for syntax errors here because the
 * browser's own SyntaxError would not give the line.
 */
export function prepareJavaScript(
  source: string,
  task?: Pick<CellsTask, "tracesEntries">,
): { code: string; fault?: { cause: string; line?: number } } {
  const code = source.replace(/^#!/, "//");
  try {
    const program = parse(code, {
      ecmaVersion: "latest",
      sourceType: /^\s*(import|export)\b[^(]/m.test(code) ? "module" : "script",
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
    });
    const edits = [
      ...moduleEdits(program, code),
      ...(task ? recordingEdits(program, code) : []),
      ...(task?.tracesEntries ? tracingEdits(program, code) : []),
    ].sort((a, b) => b.start - a.start || (b.end ?? 0) - (a.end ?? 0));
    return {
      code: edits.reduce(
        (text, { start, end = start, text: replacement }) =>
          text.slice(0, start) + replacement + text.slice(end),
        code,
      ),
    };
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: { line: number } };
    return {
      code,
      fault: { cause: `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`, line: loc?.line },
    };
  }
}
