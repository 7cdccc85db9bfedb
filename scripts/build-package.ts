import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import { build, type Plugin } from 'esbuild';
import { catalogue } from '@/package/built-in';

// dist/ is laid out like the repository, so that the same code finds the app and the tariffs in both.
const OUT = 'dist';
const APP = process.env.DENKI_KURABE_BUILD_DIR ?? '.next';
const ONLY_FOR_BUILDING =
  /^(build|cache|dev|diagnostics|turbopack|types|trace(-build)?|\.built)(\/|$)|\.(map|nft\.json)$/;

const inlineCatalogue: Plugin = {
  name: 'inline-catalogue',
  setup(bundler) {
    bundler.onLoad({ filter: /package[\\/]built-in\.ts$/ }, () => ({
      contents: `export const catalogue = /* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(catalogue))});`,
    }));
  },
};

async function bundleCode(): Promise<void> {
  await build({
    entryPoints: ['package/index.ts', 'package/node.ts', 'cli/main.ts'],
    outdir: OUT,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    plugins: [inlineCatalogue],
  });
}

function bundleTypes(): void {
  const entries = ['package/index', 'package/node'];
  const output = { noBanner: true, exportReferencedTypes: false };
  const bundles = generateDtsBundle(
    entries.map((entry) => ({ filePath: `${entry}.ts`, output })),
    { preferredConfigPath: 'package/tsconfig.types.json' },
  );
  for (const [index, types] of bundles.entries()) writeFileSync(join(OUT, `${entries[index]}.d.ts`), types);
}

function copy(folder: string, leaveOut?: RegExp): void {
  const filter = (path: string): boolean => !leaveOut?.test(relative(folder, path).replaceAll(sep, '/'));
  cpSync(folder, join(OUT, folder), { recursive: true, filter });
}

async function copyApp(): Promise<void> {
  copy(APP, ONLY_FOR_BUILDING);
  copy('public');
  copy('tariffs', /^cases(\/|$)/);
  // Next notes where it was built, but serves from wherever it lies.
  const here = JSON.stringify(process.cwd()).slice(1, -1);
  for (const name of readdirSync(join(OUT, APP)).filter((file) => file.startsWith('required-server-files.'))) {
    const file = join(OUT, APP, name);
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll(`"${here}`, '".'));
  }
  // Only the plain values: headers, redirects and rewrites are already in the build.
  const { default: config } = await import(new URL('../next.config.js', import.meta.url).href);
  const { typescript, ...served } = config;
  writeFileSync(join(OUT, 'next.config.js'), `export default ${JSON.stringify(served, null, 2)};\n`);
}

if (!existsSync(join(APP, 'BUILD_ID'))) throw new Error('Build the app first: npm run build');
rmSync(OUT, { recursive: true, force: true });
await bundleCode();
bundleTypes();
await copyApp();
