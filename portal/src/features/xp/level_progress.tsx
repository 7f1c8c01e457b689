import { Flame, Star } from 'lucide-react'
import type { ReactElement } from 'react'
import type { GamificationData } from '#gamification'
import { days } from '~client/gamification_labels'
import { useMe } from '~client/identity'
import { Loaded } from '~portal/ui/states'
import styles from './level_progress.module.css'
import { useProfile } from './use_profile'

export function LevelProgress({ studentId }: { studentId: string }): ReactElement {
  const isMine = useMe().id === studentId

  return (
    <Loaded query={useProfile(studentId)}>
      {({ data: { totalXp, level, levelStartXp, nextLevelXp, streak } }) => (
        <div className={styles.level}>
          <span className={styles.star}>
            <Star size={28} />
          </span>
          <div>
            <p className={styles.figures}>
              <strong>Level {level}</strong> <strong>{totalXp} XP</strong>
            </p>
            <progress
              className={styles.bar}
              aria-label={`Progress to level ${level + 1}`}
              value={Math.max(0, totalXp - levelStartXp)}
              max={nextLevelXp - levelStartXp}
            />
            <p className={styles.toGo}>
              {nextLevelXp - totalXp} more to reach level {level + 1}
            </p>
          </div>
          {(isMine || streak.current > 0) && (
            <>
              <span className={styles.flame} data-lit={streak.current > 0}>
                <Flame size={28} />
              </span>
              <div>
                <p className={styles.figures}>
                  <strong>
                    {streak.current > 0 ? `${streak.current}-day streak` : 'Start a streak'}
                  </strong>
                </p>
                {isMine && <p className={styles.toGo}>{encouragement(streak)}</p>}
              </div>
            </>
          )}
        </div>
      )}
    </Loaded>
  )
}

function encouragement(streak: GamificationData['streak']): string {
  const { current, activeToday, bonusFrom, multiplier } = streak
  if (current === 0) return 'Come to a session or finish a lesson.'
  if (multiplier === 1) return activeToday ? 'Today is done. Well done!' : 'Keep it going!'
  if (current >= bonusFrom) return 'You are earning bonus XP!'
  return `${days(bonusFrom - current)} to go until bonus XP`
}
