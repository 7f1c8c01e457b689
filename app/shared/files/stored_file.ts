import { StoredFileSchema } from '#database/schema'
import type { AuditDescription } from '../audit/audit.js'
import { tenantModel } from '../tenancy/tenant_model.js'

export function folderOf(centreId: string): string {
  return `${centreId}/files`
}

export function storageKey(centreId: string, id: string): string {
  return `${folderOf(centreId)}/${id}`
}

/** One upload. Who may open it is decided by the record that points at it. */
export default class StoredFile extends tenantModel(StoredFileSchema) {
  /** Where Drive keeps the bytes. Nothing that a user typed is part of it. */
  get key(): string {
    return storageKey(this.centreId, this.id)
  }

  describe(): AuditDescription {
    return { entity: 'file', subjectId: this.subjectId }
  }
}
