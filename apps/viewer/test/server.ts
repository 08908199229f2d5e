import { fileURLToPath } from 'node:url';
import { preview } from 'vite';

/** Serves the built viewer, and beside it the files that it is to open. */
export async function serveViewer() {
  const given = new Map();
  const serveGiven = ({ url }, response, next) => (given.has(url) ? response.end(given.get(url)) : next());
  const server = await preview({
    root: fileURLToPath(new URL('..', import.meta.url)),
    configFile: false,
    plugins: [
      { name: 'given', configurePreviewServer: ({ middlewares }) => void middlewares.use(serveGiven) },
    ],
    preview: { host: '127.0.0.1', port: 0 },
  });
  const [home] = server.resolvedUrls.local;
  return {
    /** The address at which the viewer opens `files` with reading `options`, or else its demo. */
    addressOf(files = undefined, options = undefined) {
      if (!files) return home;
      const offer = (body) => {
        const url = `/given/${given.size}`;
        given.set(url, body);
        return url;
      };
      const listed = files.map(({ name, buffer }) => ({ path: name, url: offer(buffer) }));
      return `${home}?open=${offer(JSON.stringify({ files: listed, options }))}`;
    },
    close: () => server.close(),
  };
}
