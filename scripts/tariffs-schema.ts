import { mkdirSync, writeFileSync } from 'node:fs';
import { tariffJsonSchemas } from '@/server/tariff-json-schemas';

mkdirSync('tariffs/schema', { recursive: true });
for (const [file, schema] of tariffJsonSchemas()) {
  writeFileSync(`tariffs/schema/${file}`, `${JSON.stringify(schema, null, 2)}\n`);
}
