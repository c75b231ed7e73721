// Runs one benchmark for run.mjs.
const [name, strokesFile] = process.argv.slice(2);
const { default: run } = await import(`../${name}.mjs`);
await run({ strokesFile });
