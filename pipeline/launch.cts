#!/usr/bin/env node
// Starts the command from its bundle, since finding and parsing some nine hundred modules slows a small run by a quarter.
module.require('../bundle/cli.cjs');
