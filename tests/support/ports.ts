import { randomInt } from 'node:crypto'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { createServer } from 'node:net'

// Below the ports that the system hands out by itself, to outgoing connections too.
const RANGE = [12_000, 32_000]

/**
 * A port that nothing has, and that no other test run will be given while this process lives.
 * Holding the UDP port of the same number is the reservation.
 */
export async function unusedPort() {
  for (;;) {
    const port = randomInt(...RANGE)
    const reservation = createSocket('udp4').unref()
    try {
      await once(reservation.bind(port, '127.0.0.1'), 'listening')
      const server = createServer().listen(port, '127.0.0.1')
      await once(server, 'listening')
      await once(server.close(), 'close')
      return port
    } catch (error) {
      reservation.close()
      if (error.code !== 'EADDRINUSE') throw error
    }
  }
}
