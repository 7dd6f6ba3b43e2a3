// Runs in this process do not wait for the disk. test/folders/publish/faults.test.ts checks that the built command does.
import fs from "node:fs";

fs.fsync = (_file, done) => setImmediate(done, null);
fs.fsyncSync = () => {};
