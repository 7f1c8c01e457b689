import { Alert, App, Button } from 'antd'
import { Landmark } from 'lucide-react'
import type { ReactElement } from 'react'
import type { BankLineData, BankMatch } from '#finance'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { dateFilters } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { useApi, useSend } from '~client/use_api'
import { useLineColumns } from './line_columns'
import { MatchForm } from './match_form'
import { Suggestion } from './suggestion'
import { SureMatches } from './sure_matches'

export function UnmatchedLines(): ReactElement {
  const { data, error } = useApi('GET /bank-matching', {}, { live: 'bank.read' })
  const matches = new Map(data?.data.matches.map((match) => [match.lineId, match]))

  return (
    <div className="stack">
      {error && <Alert type="error" showIcon message={error.message} />}
      <SureMatches matches={[...matches.values()].filter(({ sure }) => sure)} />
      <Grid
        route="GET /bank-lines"
        noun="bank lines"
        fixed={{ status: 'UNMATCHED' }}
        live="bank.read"
        history
        filters={dateFilters}
        columns={[
          ...useLineColumns(),
          {
            title: 'Looks like',
            render: (line) => data && <Suggestion line={line} match={matches.get(line.id)} />,
          },
        ]}
        actions={(line) => <Actions line={line} match={matches.get(line.id)} />}
        empty={{
          icon: Landmark,
          title: 'Nothing to match',
          hint: 'Import a statement from your bank. It may overlap the last one.',
        }}
      />
    </div>
  )
}

function Actions({ line, match }: { line: BankLineData; match?: BankMatch }): ReactElement {
  const { message } = App.useApp()
  const aside = useSend('POST /bank-lines/:id/set-aside')

  function setAside(): void {
    aside.mutateAsync({ params: { id: line.id } }).then(
      () => message.success('Set aside'),
      (error: Error) => message.error(error.message)
    )
  }

  return (
    <>
      {line.can.match && (
        <DialogButton
          size="small"
          dialog={(onClose) => <MatchForm {...{ line, match, onClose }} />}
        >
          Match
        </DialogButton>
      )}
      {line.can.setAside && (
        <Button size="small" loading={aside.isPending} onClick={setAside}>
          Set aside
        </Button>
      )}
    </>
  )
}
