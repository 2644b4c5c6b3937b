#!/usr/bin/env node
const { join } = require('node:path');

require(join(__dirname, '..', 'dist', 'main', 'cli.cjs'));
