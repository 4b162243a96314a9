// Preloaded to hide from the CLI what macOS lacks.
const fs = require("node:fs");

Object.defineProperty(process, "platform", { value: "darwin" });
for (const name of ["existsSync", "readFileSync", "readdirSync", "statSync", "readlinkSync"]) {
  const real = fs[name];
  fs[name] = (path, ...rest) => real(String(path).startsWith("/proc") ? `/absent${path}` : path, ...rest);
}
