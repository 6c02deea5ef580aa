const fs = require('node:fs');

/** Holds up the whole thread, as heavy work does, until the test closes standard input. */
exports.blockUntilInputEnds = () => {
  for (;;) {
    try {
      return fs.readSync(0, new Uint8Array(1));
    } catch (error) {
      if (error.code !== 'EAGAIN') throw error;
    }
  }
};
