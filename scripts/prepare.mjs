// `npm install git+…` runs this in a bare clone, to build the `ossein` command.
// Under pnpm there is nothing to do, and installing again would recurse.
import { execSync } from 'node:child_process';

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  const options = { stdio: 'inherit', env: { ...process.env, CI: 'true' } };
  execSync('npx -y pnpm@10 install --frozen-lockfile --prod=false', options);
  execSync('npx -y pnpm@10 exec turbo run build --filter=ossein', options);
}
