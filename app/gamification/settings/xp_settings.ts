import { field, must, type Setting } from '#shared'

const xp = field.count(0, 1000)
const inHundredths = must(
  (value: number) => Number(value.toFixed(2)) === value,
  'may have at most 2 decimal places'
)

export const XP_SETTINGS = {
  xpPerAttendance: {
    default: 10,
    schema: xp,
    group: 'Attendance',
    label: 'XP for coming to a session',
    help: 'From 0 to 1,000. XP already earned stays as it is.',
  },
  xpPerLesson: { default: 25, schema: xp },
  xpPerCourse: { default: 0, schema: xp },
  xpPerHomework: { default: 15, schema: xp },
  xpPerLateHomework: { default: 5, schema: xp },
  xpPerHighMark: { default: 10, schema: xp },
  highMarkPercent: { default: 80, schema: field.count(1, 100) },
  firstLevelXp: { default: 100, schema: field.count(10, 10_000) },
  levelGrowthXp: { default: 100, schema: field.count(0, 10_000) },
  streakBonusDays: { default: 7, schema: field.count(2, 365) },
  streakBonusMultiplier: { default: 1.5, schema: field.decimal(1, 5).use(inHundredths) },
} satisfies Record<string, Setting<number>>

export type XpSettings = Record<keyof typeof XP_SETTINGS, number>
