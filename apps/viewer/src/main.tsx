import { render } from 'preact';
import { keepFramed } from './state/camera/framing';
import { openStartFiles } from './state/files/sources';
import { App } from './ui/app';

render(<App />, document.body);
keepFramed();
openStartFiles(new URL(location.href));
