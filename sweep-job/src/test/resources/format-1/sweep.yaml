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
  - model: [si, sir, seir, sirs]
    population: 20
    initial_infected: 2
    r0: [1.6, 3.5]
    q_eff: 0.5
    upsilon: [0, 0.05]
  - {r0: 1e300, label: too fast to solve}
thresholds: [0.1]
policies: true
