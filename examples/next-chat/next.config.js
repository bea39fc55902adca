// The example needs no network, so it turns off what Next.js would send or look up.
process.env.NEXT_TELEMETRY_DISABLED = '1'

export default {
  experimental: {agentUpgrade: false},
  agentRules: false,
  // Or else Next.js takes the checkout around this folder for the project.
  turbopack: {root: import.meta.dirname}
}
