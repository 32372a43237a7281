# Waning immunity (SIRS). The recovered become susceptible again at the rate omega, so the disease
# can settle in. Does the best control still never rise with prevalence?
models:
  sirs:
    compartments: [s, i, r]
    infected: [i]
    prevalence: i
    remainder: r
    parameters: {omega: 0.1}
    events:
      - {from: s, to: i, rate: r0 * gamma * s * i / N * h}
      - {from: i, to: r, rate: gamma * i}
      - {from: r, to: s, rate: omega * r}

grid:
  model: sirs
  population: 40
  r0: [1.6, 2.5, 3.5]
  q_eff: [0.3, 0.5, 0.8]
  zeta: [1, 10]
  h_shape: [linear, quadratic]
  omega: [0, 0.02, 0.1, 2]
