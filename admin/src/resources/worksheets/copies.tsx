import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { HomeworkData } from '#academic'
import type { CopyData, WorksheetData } from '#integrations'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { Item } from '~admin/kit/item'
import { Panel } from '~admin/kit/panel'
import { Status } from '~admin/kit/status'
import { api } from '~client/api'
import { piecePath } from '../marking/paths'
import { WorkState } from '../marking/work_state'
import { PrintForm } from './print_form'
import { TakeBackButton } from './take_back_button'
import { missingInWords, pagesInWords } from './wording'

type Props = { homework: HomeworkData; worksheet: WorksheetData }

/** Whose pages are in, and whose are not. */
export function Copies({ homework, worksheet }: Props): ReactElement {
  const expected = worksheet.copies.filter(({ status }) => status !== 'EXCUSED')
  const complete = expected.filter(({ missing }) => missing.length === 0)

  return (
    <Panel title={`${complete.length} of ${expected.length} students have every page in`} flush>
      <ul className="items worksheet-copies">
        {worksheet.copies.map((copy) => (
          <Copy key={copy.assignmentId} {...{ copy, homework, worksheet }} />
        ))}
      </ul>
    </Panel>
  )
}

function Copy({ copy, homework, worksheet }: Props & { copy: CopyData }): ReactElement {
  const { student, status, pages, missing, printed } = copy
  const byHand = pages.filter((page) => page.byHand)
  const isOwed = status !== 'MARKED' && status !== 'EXCUSED' && missing.length > 0

  return (
    <Item
      title={
        <span className="row">
          <Link to={`${piecePath('HOMEWORK', copy.assignmentId)}?workId=${homework.id}`}>
            {student.name}
          </Link>
          <WorkState status={status} late={false} />
          {pages.length > 0 && missing.length > 0 && (
            <Status tone="warn">{missingInWords(missing)}</Status>
          )}
        </span>
      }
      detail={
        pages.length > 0
          ? `${pagesInWords(pages.length)} in${byHand.length > 0 ? `, ${byHand.length} by hand` : ''}`
          : printed
            ? 'Nothing scanned'
            : 'Not printed yet'
      }
    >
      {byHand.length > 0 && <TakeBackButton size="small" student={student} pages={byHand} />}
      {isOwed && homework.status === 'SET' && (
        <DialogButton
          size="small"
          dialog={(onClose) => <PrintForm {...{ homework, worksheet, student, onClose }} />}
        >
          {printed ? 'Reprint' : 'Print'}
        </DialogButton>
      )}
      {isOwed && printed && (
        <ConfirmButton
          size="small"
          question={`Cancel the code on ${student.name}’s copy?`}
          consequence="Do this if the copy is lost, or someone else wrote on it. Its pages will then wait for you to assign, and a reprint gets a new code. Pages that are already in stay."
          confirmLabel="Cancel the code"
          doneMessage="The code is cancelled"
          send={() =>
            api('POST /worksheets/:id/revocation', {
              params: worksheet,
              body: { studentId: student.id },
            })
          }
        >
          Cancel code
        </ConfirmButton>
      )}
    </Item>
  )
}
