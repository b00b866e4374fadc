CREATE TYPE "FileStore" AS ENUM ('DATABASE', 'S3');
CREATE TYPE "LooseFileStatus" AS ENUM ('QUEUED', 'FAILED');

CREATE TABLE "StoredFile" (
    "id" TEXT COLLATE "C" NOT NULL,
    "size" INTEGER NOT NULL,
    "sha256" TEXT COLLATE "C" NOT NULL,
    "store" "FileStore",

    CONSTRAINT "StoredFile_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "FileChunk" (
    "id" TEXT COLLATE "C" NOT NULL,
    "fileId" TEXT COLLATE "C" NOT NULL,
    "start" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "FileChunk_pkey" PRIMARY KEY ("id")
);

-- Pictures and documents are compressed already.
ALTER TABLE "FileChunk" ALTER COLUMN "bytes" SET STORAGE EXTERNAL;

CREATE TABLE "LooseFile" (
    "id" TEXT COLLATE "C" NOT NULL,
    "fileId" TEXT COLLATE "C" NOT NULL,
    "uploaderId" TEXT COLLATE "C",
    "name" TEXT COLLATE "C",
    "type" TEXT COLLATE "C",
    "status" "LooseFileStatus" NOT NULL DEFAULT 'QUEUED',
    "sendAt" TIMESTAMPTZ(3) NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "LooseFile_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "FileChunk_fileId_start_key" ON "FileChunk"("fileId", "start");
CREATE UNIQUE INDEX "LooseFile_fileId_key" ON "LooseFile"("fileId");
CREATE INDEX "LooseFile_status_sendAt_idx" ON "LooseFile"("status", "sendAt");
CREATE INDEX "LooseFile_uploaderId_idx" ON "LooseFile"("uploaderId");

ALTER TABLE "FileChunk" ADD CONSTRAINT "FileChunk_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LooseFile" ADD CONSTRAINT "LooseFile_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LooseFile" ADD CONSTRAINT "LooseFile_uploaderId_fkey" FOREIGN KEY ("uploaderId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
