import { defineConfig } from 'prisma/config';

export default defineConfig({
  schema: 'prisma/schema',
  migrations: { path: 'prisma/migrations' },
  // `prisma migrate diff` insists on a URL even when it only compares files.
  datasource: { url: process.env.DATABASE_URL ?? 'postgresql://localhost/doorlist' },
});
