export function teardown(): void {
  if (!process.env.OSSEIN_CORPUS) console.log('Corpus tests were skipped: OSSEIN_CORPUS is not set.');
}
