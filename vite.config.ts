import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import manifest from './package.json' with { type: 'json' };

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' blob: data:",
  "connect-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The dev server needs inline code. */
const securityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      '<title>',
      `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />\n<title>`,
    ),
};

/** Keeps every file of the build, so that the views which load on demand work offline too. */
const offline = VitePWA({
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: 'Tonewright',
    short_name: 'Tonewright',
    description: manifest.description,
    theme_color: '#1e1e1e',
    background_color: '#f3f3f3',
    icons: [192, 512].map((size) => ({
      src: `icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: 'image/png',
    })),
  },
  workbox: {
    globPatterns: ['**/*.{js,css,html,svg,png,woff2,json,txt}'],
    maximumFileSizeToCacheInBytes: 8_000_000,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    // The app has one page, so other addresses on its host are none of its business.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
  },
});

/** Google's library does not declare that its modules are free of side effects. */
const treeshake = {
  moduleSideEffects: [{ test: /material-color-utilities/, sideEffects: false }],
};

/** The licences of the libraries that a build carries. */
const LICENSES = { fileName: 'licenses.txt' };

const app: UserConfig = {
  base: './',
  plugins: [react(), securityPolicy, offline],
  worker: { format: 'es', rolldownOptions: { treeshake } },
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    assetsInlineLimit: 0,
    license: LICENSES,
    modulePreload: { polyfill: false },
    // three.js is one large chunk that loads on demand. A browser test holds the first view's size.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      treeshake,
      // Left alone, the first view comes in dozens of small files, which compress badly.
      output: { codeSplitting: { groups: [{ name: 'first-view', tags: ['$initial'] }] } },
    },
  },
};

/** Google's library does not load in plain Node, so whatever runs there is bundled. */
const forNode = (
  outDir: string,
  input: Record<string, string>,
  external: string[],
): UserConfig => ({
  publicDir: false,
  ssr: { noExternal: true, external },
  build: {
    ssr: true,
    license: LICENSES,
    outDir,
    target: 'node20',
    rolldownOptions: { input, treeshake },
  },
});

const BUILDS: Record<string, UserConfig> = {
  package: forNode(
    'dist/lib',
    { index: 'src/index.ts', cli: 'src/cli/main.ts' },
    Object.keys(manifest.dependencies),
  ),
  // Beside the tests' packages, because it drives a browser with Playwright.
  bench: forNode('e2e/dist', { run: 'e2e/bench/run.ts' }, ['@playwright/test']),
};

export default defineConfig(({ mode }) => BUILDS[mode] ?? app);
