import { useMutation, useQueryClient } from '@tanstack/react-query'
import { Alert, Button, Progress } from 'antd'
import { Camera, Upload } from 'lucide-react'
import { type ChangeEvent, type DragEvent, type ReactElement, useRef, useState } from 'react'
import type { WorksheetData } from '#integrations'
import { LeaveWarning } from '~admin/kit/form/leave_warning'
import { hasKeyboard } from '~admin/kit/has_keyboard'
import { Panel } from '~admin/kit/panel'
import { api, ApiError } from '~client/api'
import { filesForm } from '~client/files_form'
import { counted } from '~client/labels'
import { shrink } from '~client/shrink_photo'

/** Sorting starts with the first lot, and a dropped connection costs only one. */
const FILES_IN_A_LOT = 8

export function UploadPanel({ worksheet }: { worksheet: WorksheetData }): ReactElement {
  const queries = useQueryClient()
  const picker = useRef<HTMLInputElement>(null)
  const camera = useRef<HTMLInputElement>(null)
  const [unsent, setUnsent] = useState<File[]>([])
  const [refusals, setRefusals] = useState<string[]>([])
  const { progress } = worksheet

  /** A lot with a bad file is sent again one by one, so that the good ones still go. */
  async function sendLot(lot: File[]): Promise<void> {
    const files: File[] = []
    for (const file of lot) files.push(await shrink(file))
    try {
      await api('POST /worksheets/:id/piles', { params: worksheet, body: filesForm(files) })
      void queries.invalidateQueries({ queryKey: ['GET /homework/:id/worksheet'] })
    } catch (error) {
      if (!(error instanceof ApiError && [413, 422].includes(error.status))) throw error
      if (lot.length === 1) setRefusals((others) => [...others, error.message])
      else for (const file of lot) await sendLot([file])
    }
    setUnsent((all) => all.filter((file) => !lot.includes(file)))
  }

  const sending = useMutation({
    // Photos that are taken while others go up wait their turn.
    scope: { id: 'piles' },
    async mutationFn(files: File[]) {
      for (let start = 0; start < files.length; start += FILES_IN_A_LOT)
        await sendLot(files.slice(start, start + FILES_IN_A_LOT))
    },
  })

  function add(files: File[]): void {
    if (files.length === 0) return
    setRefusals([])
    setUnsent((all) => [...all, ...files])
    sending.mutate(files)
  }

  function onChosen({ target }: ChangeEvent<HTMLInputElement>): void {
    add([...(target.files ?? [])])
    target.value = ''
  }

  function onDrop(event: DragEvent): void {
    event.preventDefault()
    add([...event.dataTransfer.files])
  }

  const left = counted(unsent.length, 'file')
  return (
    <div onDragOver={(event) => event.preventDefault()} onDrop={onDrop}>
      <Panel title="Upload the pile">
        <div className="stack">
          <span className="muted">
            One scanned PDF, or a photo of each page with all four corners in view. Any order, any
            way up, now or in several goes.
          </span>
          <div className="row">
            <Button icon={<Upload size={16} />} onClick={() => picker.current!.click()}>
              Choose scans or photos
            </Button>
            {!hasKeyboard() && (
              <Button icon={<Camera size={16} />} onClick={() => camera.current!.click()}>
                Take a photo
              </Button>
            )}
          </div>
          {refusals.map((message, index) => (
            <Alert key={index} type="error" showIcon message={message} />
          ))}
          {unsent.length > 0 && <LeaveWarning>{`${left} not uploaded yet.`}</LeaveWarning>}
          {unsent.length > 0 &&
            (sending.isPending ? (
              <span role="status">Uploading, {left} to go. Keep this page open.</span>
            ) : (
              <Alert
                type="error"
                showIcon
                message={`${left} not uploaded. ${sending.error?.message ?? ''}`}
                action={<Button onClick={() => sending.mutate(unsent)}>Try again</Button>}
              />
            ))}
          {progress && (
            <div>
              <span role="status">
                Sorting: {progress.done} of {progress.total} pages done.
                {unsent.length === 0 && ' It carries on if you leave.'}
              </span>
              <Progress
                aria-label="Pages sorted"
                percent={Math.round((100 * progress.done) / progress.total)}
                showInfo={false}
              />
            </div>
          )}
        </div>
        <input
          ref={picker}
          type="file"
          hidden
          multiple
          accept="application/pdf,image/jpeg,image/png,image/webp"
          onChange={onChosen}
        />
        <input
          ref={camera}
          type="file"
          hidden
          accept="image/*"
          capture="environment"
          onChange={onChosen}
        />
      </Panel>
    </div>
  )
}
