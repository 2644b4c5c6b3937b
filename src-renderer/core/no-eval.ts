import { z } from 'zod';

// The content policy forbids compiling code from text, which zod would try as soon as a schema is made.
z.config({ jitless: true });
