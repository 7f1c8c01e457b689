// Loaded ahead of the product in the tests' prepared installations, and not part of the package.
// A password is still hashed and checked, but without the work that slows down guessing.
import crypto from 'node:crypto'
import { syncBuiltinESMExports } from 'node:module'

const { scrypt } = crypto
crypto.scrypt = (password, salt, length, _cost, done) =>
  scrypt(password, salt, length, { cost: 16 }, done)
syncBuiltinESMExports()
