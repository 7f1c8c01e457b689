import { Download } from 'lucide-react'
import type { ReactElement } from 'react'
import { useParams } from 'react-router'
import type { ReportDetail } from '#academic'
import { useFormats, useMe } from '~client/identity'
import { ReportSections } from '~client/progress_report/report_sections'
import { useApi } from '~client/use_api'
import { Button } from '~portal/ui/button'
import { Card } from '~portal/ui/card'
import { Problem } from '~portal/ui/notice'
import { Page } from '~portal/ui/page'
import { RecordPage } from '~portal/ui/record_page'
import { dotted } from '~portal/ui/row'
import { useDownload } from '~portal/ui/use_download'

export default function ReportPage(): ReactElement {
  const query = useApi('GET /progress-reports/:id', { params: { id: useParams().id! } })
  return (
    <RecordPage query={query} title="Progress report">
      {({ data }) => <Report report={data} />}
    </RecordPage>
  )
}

function Report({ report }: { report: ReportDetail }): ReactElement {
  const { date } = useFormats()
  const { id, title, student, cohort, startsOn, endsOn, comment, author } = report
  const isOwn = useMe().id === student.id
  const pdf = useDownload(`/progress-reports/${id}/pdf`)

  return (
    <Page
      title={title}
      lead={dotted(student.name, cohort.name, `${date(startsOn)} – ${date(endsOn)}`)}
      back={
        isOwn
          ? { to: '/', label: 'Home' }
          : { to: `/children/${student.id}?tab=learning`, label: student.name }
      }
    >
      <Card title="Teacher’s comment">
        <p dir="auto" style={{ whiteSpace: 'pre-line' }}>
          {comment}
        </p>
        {author && <p className="soft">{author.name}</p>}
      </Card>
      <ReportSections figures={report.figures} Section={Card} />
      <Problem error={pdf.error} />
      <Button look="secondary" busy={pdf.isPending} onClick={() => pdf.mutate()}>
        <Download size={20} />
        Download as a PDF
      </Button>
    </Page>
  )
}
