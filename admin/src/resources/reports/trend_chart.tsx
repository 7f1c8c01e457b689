import type { ReactElement } from 'react'
import { useNavigate } from 'react-router'
import {
  Bar,
  CartesianGrid,
  ComposedChart,
  Legend,
  Line as Curve,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts'
import type { Chart } from './catalogue'
import type { FigureTableProps } from './figure_table'
import { useWording } from './wording'

type Props = Pick<FigureTableProps, 'figures' | 'lines'> & { chart: Chart; height: number }

/** Each bar and point opens its rows. A `FigureTable` beside it does so for keyboards and screen readers. */
export default function TrendChart({ chart, figures, lines, height }: Props): ReactElement {
  const navigate = useNavigate()
  const wording = useWording()
  const series = Object.entries(chart.series).map(([name, tone]) => ({
    ...figures.find((figure) => figure.name === name)!,
    colour: tone === 'muted' ? '#8a92a6' : `var(--${tone})`,
  }))
  const { unit } = series[0]!
  const data = lines.map(({ label, values }, place) => ({ ...values, label, place }))
  const open = (name: string, place: number): void => void navigate(lines[place]!.rowsOf(name))

  return (
    <div className="trend-chart" aria-hidden>
      <ComposedChart
        responsive
        accessibilityLayer={false}
        data={data}
        style={{ width: '100%', height }}
        margin={{ top: 12, right: 8, bottom: 0, left: 0 }}
      >
        <CartesianGrid vertical={false} stroke="var(--line)" />
        <XAxis
          dataKey="label"
          scale="band"
          tickLine={false}
          stroke="var(--muted)"
          minTickGap={12}
        />
        <YAxis
          width="auto"
          axisLine={false}
          tickLine={false}
          stroke="var(--muted)"
          allowDecimals={false}
          domain={unit === 'PERCENT' ? [0, 100] : undefined}
          tickFormatter={(value) => wording.tick(value, unit)}
        />
        <Tooltip
          cursor={false}
          isAnimationActive={false}
          itemStyle={{ color: 'var(--ink)' }}
          formatter={(value) => wording.value(Number(value), unit)}
        />
        {series.length > 1 && (
          <Legend itemSorter={null} iconType="circle" iconSize={9} formatter={legendLabel} />
        )}
        {series.map(({ name, label, colour }) =>
          chart.kind === 'bars' ? (
            <Bar
              key={name}
              dataKey={name}
              name={label}
              stackId="all"
              fill={colour}
              maxBarSize={44}
              cursor="pointer"
              isAnimationActive={false}
              onClick={({ payload }) => open(name, payload.place)}
            />
          ) : (
            <Curve
              key={name}
              dataKey={name}
              name={label}
              stroke={colour}
              strokeWidth={2}
              connectNulls
              activeDot={false}
              isAnimationActive={false}
              dot={({ cx, cy, index }) => (
                <Point
                  key={index}
                  cx={cx}
                  cy={cy}
                  fill={colour}
                  onClick={() => open(name, index)}
                />
              )}
            />
          )
        )}
      </ComposedChart>
    </div>
  )
}

function legendLabel(label: string): ReactElement {
  return <span className="muted">{label}</span>
}

type PointProps = { cx?: number; cy?: number; fill: string; onClick(): void }

/** Its clear ring makes it wide enough for a finger. */
function Point(props: PointProps): ReactElement | null {
  if (typeof props.cy !== 'number') return null
  return <circle {...props} className="trend-point" r={4} stroke="transparent" strokeWidth={16} />
}
