// As it makes its first schema, zod would try `new Function`, which the page's policy forbids.

import { config } from "zod";

config({ jitless: true });
