// Stands in for g++ under Wine, which can start Linux's MinGW compiler but cannot wait for it.
// It expects Wine's prefix beside it.
const { spawnSync } = require("node:child_process");
const { existsSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

const onLinux = (path) => path.slice("Z:".length).replaceAll("\\", "/");
const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

const folder = process.cwd();
const linuxFolder = `${onLinux(__dirname)}/prefix/dosdevices/${folder[0].toLowerCase()}:${onLinux(folder)}`;
const job = join(__dirname, `mingw-${process.pid}`);
const [log, draft, status] = ["log", "draft", "status"].map((ending) => quoted(`${onLinux(job)}.${ending}`));
writeFileSync(
  `${job}.sh`,
  `export PATH=/usr/bin:/bin TMPDIR=/tmp
  (cd ${quoted(linuxFolder)} && x86_64-w64-mingw32-g++ -static ${process.argv.slice(2).map(quoted).join(" ")}) >${log} 2>&1
  echo $? >${draft}; mv ${draft} ${status}\n`,
);
spawnSync(`${process.env.SystemRoot}\\system32\\start.exe`, ["/unix", "/bin/sh", `${onLinux(job)}.sh`], {
  stdio: "ignore",
});
const timer = setInterval(() => {
  if (!existsSync(`${job}.status`)) return;
  clearInterval(timer);
  writeFileSync(2, readFileSync(`${job}.log`, "utf8").replaceAll("\n", "\r\n"));
  process.exitCode = Number(readFileSync(`${job}.status`, "utf8"));
  for (const ending of ["sh", "log", "status"]) rmSync(`${job}.${ending}`);
}, 20);
