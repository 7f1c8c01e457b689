import { createWriteStream, existsSync } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import { args, flags } from '@adonisjs/core/ace'
import type { ZipExport } from '#integrations'
import { operatorPath } from '#runtime'
import type { Permission } from '#shared'
import OperatorCommand from './_operator_command.js'

/** What the commands that write a zip share. */
export default abstract class ExportCommand extends OperatorCommand {
  @args.string({ description: 'The zip to write', required: false })
  declare file?: string

  @flags.string({ description: 'The centre’s short name' })
  declare centre?: string

  @flags.string({ description: 'Export only what this e-mail address or username may see' })
  declare user?: string

  @flags.boolean({ description: 'Replace the file if it exists' })
  declare force?: boolean

  protected async save<Summary>(
    needs: Permission,
    start: () => Promise<ZipExport<Summary>>
  ): Promise<Summary & { file: string }> {
    const { can, conflict, forbidden, inCentre, Refusal } = await import('#shared')
    const centre = await this.askForCentre()
    if (!this.file && !this.canPrompt)
      throw new Refusal(422, 'VALIDATION_FAILED', 'Name the zip to write.')

    const file = operatorPath(await this.ask('file', 'Zip to write'))
    if (existsSync(file) && !this.force)
      throw conflict('FILE_EXISTS', `${file} exists already. Replace it with --force.`)

    const user = this.user ? await inCentre(centre, () => this.findUser(this.user!)) : undefined
    const write = async (): Promise<Summary> => {
      if (user && !can(user, needs)) throw forbidden('This person may not export that.', 'user')
      this.progress(`Writing ${file}`)
      return writeWhole(file, await start())
    }
    return { file, ...(await inCentre(centre, write, user)) }
  }
}

/** The file appears only once it is complete, and only its owner can read it. */
async function writeWhole<Summary>(
  file: string,
  { zip, done }: ZipExport<Summary>
): Promise<Summary> {
  const partial = `${file}.${process.pid}.partial`
  try {
    const [, summary] = await Promise.all([
      pipeline(zip, createWriteStream(partial, { mode: 0o600 })),
      done,
    ])
    await rename(partial, file)
    return summary
  } catch (error) {
    await done.catch(() => {})
    await rm(partial, { force: true })
    const { syscall, code } = error as NodeJS.ErrnoException
    if (!syscall || !['open', 'write', 'rename'].includes(syscall)) throw error

    const { conflict } = await import('#shared')
    throw conflict(
      'NOT_WRITTEN',
      `${file} cannot be written (${code}). Choose a folder that you can write to, on a disk with room.`
    )
  }
}
