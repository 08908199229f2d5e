import { render } from 'preact';
import { openStartFiles } from './state/sources';
import { App } from './ui/app';

render(<App />, document.body);
openStartFiles(new URL(location.href));
