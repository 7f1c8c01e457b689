import {
  BookOpen,
  Crown,
  Flame,
  Heart,
  type LucideIcon,
  Medal,
  Pencil,
  Rocket,
  Sprout,
  Star,
  Sun,
  Target,
  Trophy,
} from 'lucide-react'
import type { BadgeIcon, Period } from '#gamification'
import { counted } from './labels'

export const PERIOD_LABELS: Record<Period, string> = {
  WEEKLY: 'This week',
  MONTHLY: 'This month',
  ALL_TIME: 'All time',
}

/** Each colour carries a white drawing. */
export const BADGE_PICTURES: Record<
  BadgeIcon,
  { label: string; Icon: LucideIcon; colour: string }
> = {
  MEDAL: { label: 'Medal', Icon: Medal, colour: '#7c3aed' },
  STAR: { label: 'Star', Icon: Star, colour: '#c47a00' },
  TROPHY: { label: 'Trophy', Icon: Trophy, colour: '#b45309' },
  FLAME: { label: 'Flame', Icon: Flame, colour: '#ea580c' },
  ROCKET: { label: 'Rocket', Icon: Rocket, colour: '#2563eb' },
  BOOK: { label: 'Book', Icon: BookOpen, colour: '#0d9488' },
  PENCIL: { label: 'Pencil', Icon: Pencil, colour: '#0284c7' },
  TARGET: { label: 'Target', Icon: Target, colour: '#dc2626' },
  CROWN: { label: 'Crown', Icon: Crown, colour: '#a21caf' },
  HEART: { label: 'Heart', Icon: Heart, colour: '#db2777' },
  SUN: { label: 'Sun', Icon: Sun, colour: '#d97706' },
  SPROUT: { label: 'Sprout', Icon: Sprout, colour: '#16a34a' },
}

export function days(count: number): string {
  return counted(count, 'day')
}
