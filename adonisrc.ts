import { indexEntities } from '@adonisjs/core'
import { defineConfig } from '@adonisjs/core/app'
import { generateRegistry } from '@tuyau/core/hooks'

export default defineConfig({
  directories: { commands: 'app/commands' },

  // For `npm run generate` alone. Among them are commands that wipe or migrate with no backup.
  commands:
    process.env.NODE_ENV === 'development'
      ? [() => import('@adonisjs/core/commands'), () => import('@adonisjs/lucid/commands')]
      : [],

  providers: [
    () => import('@adonisjs/core/providers/app_provider'),
    () => import('@adonisjs/core/providers/hash_provider'),
    () => import('@adonisjs/core/providers/vinejs_provider'),
    () => import('@adonisjs/lucid/database_provider'),
    () => import('@adonisjs/redis/redis_provider'),
    () => import('@adonisjs/limiter/limiter_provider'),
    () => import('@adonisjs/drive/drive_provider'),
    () => import('@adonisjs/mail/mail_provider'),
    () => import('@adonisjs/session/session_provider'),
    () => import('@adonisjs/auth/auth_provider'),
    () => import('#app/shared/foundation_provider'),
  ],

  preloads: [
    () => import('#start/modules'),
    () => import('#start/kernel'),
    () => import('#start/routes'),
    { file: () => import('#start/services'), environment: ['web', 'test'] },
  ],

  tests: {
    suites: [
      { name: 'unit', files: ['tests/unit/**/*.spec.ts'], timeout: 30_000 },
      { name: 'api', files: ['tests/api/**/*.spec.ts'], timeout: 120_000 },
      { name: 'process', files: ['tests/process/**/*.spec.ts'], timeout: 600_000 },
      { name: 'drill', files: ['tests/drill/**/*.spec.ts'], timeout: 1_200_000 },
    ],
    forceExit: false,
  },

  hooks: {
    init: [
      indexEntities({
        controllers: { enabled: false },
        events: { enabled: false },
        listeners: { enabled: false },
        manifest: { enabled: true },
      }),
      generateRegistry({ validationErrorType: false, routes: { except: [/^(pages|health)\./] } }),
    ],
  },
})
