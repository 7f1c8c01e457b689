import { Guardianship, type User } from '#core'
import { conflict, formatDate, invalid, notify, now, today, transaction } from '#shared'
import Asset, { type AssetCondition } from '../asset.js'
import AssetLoan from './asset_loan.js'

export function lendAsset(found: Asset, borrower: User, dueOn: string): Promise<AssetLoan> {
  requireAhead(dueOn)

  return transaction(async () => {
    const asset = await found.locked()
    asset.requireInUse()
    if (asset.kind === 'STOCK') throw invalid('assetId', 'Stock is handed out, not lent.')
    if (!asset.isLendable) throw conflict('NOT_LENDABLE', 'This is broken or lost.', 'assetId')

    return new AssetLoan()
      .merge({ assetId: asset.id, borrowerId: borrower.id, dueOn })
      .saveAs('lent')
  })
}

export function moveDueDate(found: AssetLoan, dueOn: string, version?: number): Promise<AssetLoan> {
  return transaction(async () => {
    const loan = await found.locked(version)
    if (loan.returnedAt) throw conflict('ALREADY_RETURNED', 'This has been returned already.')
    if (dueOn === loan.dueOn) return loan

    requireAhead(dueOn)
    return loan.merge({ dueOn, remindedAt: null }).save()
  })
}

/** Does nothing the second time. */
export function returnLoan(found: AssetLoan, condition?: AssetCondition): Promise<void> {
  return transaction(async () => {
    const asset = await (await Asset.findOrFail(found.assetId)).locked()
    const loan = await found.locked()
    if (loan.returnedAt) return

    await loan.merge({ returnedAt: now() }).saveAs('returned')
    await asset.merge({ condition }).save()
  })
}

/** Tells the borrower, and a student's guardians, once for each due date that passes. */
export async function remindOfOverdueLoans(): Promise<void> {
  for (const found of await AssetLoan.open().whereNull('remindedAt').where('dueOn', '<', today())) {
    await transaction(async () => {
      const loan = await found.locked()
      if (loan.remindedAt || !loan.isOverdue) return

      const { name } = await Asset.findOrFail(loan.assetId)
      const guardians = await Guardianship.query().where('studentId', loan.borrowerId)
      await loan.merge({ remindedAt: now() }).saveAs('reminded')
      notify({
        recipientIds: [loan.borrowerId, ...guardians.map(({ guardianId }) => guardianId)],
        template: 'loan_overdue',
        subjectId: loan.borrowerId,
        entityId: loan.id,
        values: { asset: name, dueOn: formatDate(loan.dueOn) },
      })
    })
  }
}

function requireAhead(dueOn: string): void {
  if (dueOn < today()) throw invalid('dueOn', 'The due date cannot be in the past.')
}
