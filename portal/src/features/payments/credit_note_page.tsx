import type { ReactElement } from 'react'
import { useParams } from 'react-router'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { Card } from '~portal/ui/card'
import { Notice } from '~portal/ui/notice'
import { Page } from '~portal/ui/page'
import { PdfButton } from '~portal/ui/pdf_button'
import { RecordPage } from '~portal/ui/record_page'
import { dotted, Row, Rows } from '~portal/ui/row'

export default function CreditNotePage(): ReactElement {
  const { money, date } = useFormats()
  const query = useApi('GET /credit-notes/:id', { params: { id: useParams().id! } })

  return (
    <RecordPage query={query} title="Credit note">
      {({ data: note }) => (
        <Page
          title={`Credit note ${note.reference}`}
          lead={dotted(note.studentName, `Issued ${date(note.issuedOn)}`)}
          back={{ to: `/invoices/${note.invoiceId}`, label: `Invoice ${note.invoiceReference}` }}
          action={<PdfButton path={`/credit-notes/${note.id}/pdf`}>Download PDF</PdfButton>}
        >
          <Notice tone="good">
            <strong>{money(note.total)}</strong> was taken off invoice {note.invoiceReference}.
            <p>Reason: {note.reason}</p>
          </Notice>
          <Card title="Taken off">
            <Rows>
              {note.lines.map(({ position, description, net, tax }) => (
                <Row
                  key={position}
                  title={description}
                  details={[tax > 0 && `Includes ${money(tax)} tax`]}
                  aside={<strong>{money(net + tax)}</strong>}
                />
              ))}
            </Rows>
          </Card>
        </Page>
      )}
    </RecordPage>
  )
}
