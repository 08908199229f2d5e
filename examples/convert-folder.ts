// Usage: tsx examples/convert-folder.ts <folder> <output folder>
import { exportCharacter } from '@ossein/io';
import { Outputs, openBatch, planBatches } from '@ossein/io/node';

const { batches, errors } = planBatches([process.argv[2]], process.argv[3]);
const outputs = new Outputs();
for (const batch of batches) {
  const opened = await openBatch(batch);
  for (const character of opened.characters) {
    const { files, warnings } = await exportCharacter(character, `${character.output}.glb`);
    await outputs.write(files);
    opened.warnings.push(...warnings);
  }
  for (const { file, message } of opened.warnings) console.warn(`${file}: ${message}`);
  errors.push(...opened.errors);
}
if (errors.length > 0) throw new AggregateError(errors, 'some files were not converted');
