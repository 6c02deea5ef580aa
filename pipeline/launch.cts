#!/usr/bin/env node
// Starts the command from its bundle, since finding and parsing some nine hundred modules slows a small run by a quarter.
import v8 = require('node:v8');

// Workers that start together otherwise go on in slow code, and take the cores from the threads that are optimising it.
// With this each stops to optimise its own. It holds for the threads that start later, and changes no result.
v8.setFlagsFromString('--no-concurrent-recompilation');

module.require('../bundle/cli.cjs');
