# Vaccination as the control. At the level u, each susceptible person is vaccinated at the rate
# pace * u, and a dose costs dose_cost. Is it worth vaccinating harder when more people are ill?
models:
  sirv:
    compartments: [s, i, r]   # r holds the recovered and the vaccinated alike
    infected: [i]
    parameters: {pace: 0.2, dose_cost: 1}
    events:
      - {from: s, to: i, rate: r0 * gamma * s * i / N}
      - {from: s, to: r, rate: pace * u * s}
      - {from: i, to: r, rate: gamma * i}
    cost: i + dose_cost * pace * u * s

grid:
  model: sirv
  population: 100
  q_eff: 0   # this control leaves transmission alone, so h is 1 and r_initial is r0
  r0: [1.6, 2.5, 3.5]
  pace: [0.05, 0.2, 1]
  dose_cost: [0.2, 1, 2, 4]
