import { setting } from '#shared'

export type Level = { level: number; levelStartXp: number; nextLevelXp: number }

/** Level 2 takes `firstLevelXp`, and each later one `levelGrowthXp` more than the one before. */
function startOf(level: number): number {
  const climbed = level - 1
  return (
    climbed * setting('firstLevelXp') + (setting('levelGrowthXp') * climbed * (climbed - 1)) / 2
  )
}

export function levelFor(totalXp: number): Level {
  let level = 1
  while (totalXp >= startOf(level + 1)) level++
  return { level, levelStartXp: startOf(level), nextLevelXp: startOf(level + 1) }
}
