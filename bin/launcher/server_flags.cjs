// Node's flags for a server process, under `npm start`, PM2 and the benchmark alike.
module.exports = [
  '--enable-source-maps',
  // Node sizes its young heap by the machine's memory. On a large one that is 80 MB more in every
  // process, and no faster.
  '--max-semi-space-size=16',
]
