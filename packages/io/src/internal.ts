// What the command shares. It is left out of the published declarations, and may change in any release.
export { retargetCommand } from './open/join';
