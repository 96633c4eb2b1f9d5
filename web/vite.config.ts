import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

/** The built page may load its own files and open a WebSocket, and nothing else. */
const POLICY = "default-src 'self'; connect-src ws: wss:; base-uri 'none'; form-action 'none'";

const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } },
  ],
};

export default defineConfig({
  // Relative, so that the page works from any folder of any host.
  base: './',
  plugins: [react(), contentSecurityPolicy],
  resolve: { tsconfigPaths: true },
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 1_000 },
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
});
